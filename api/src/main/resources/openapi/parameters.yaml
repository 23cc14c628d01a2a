# Describes each parameter that its controller does not. A key is OPERATION.NAME, or else NAME.
id: The experiment's id
jobId: The job's id, from the list of jobs or a row's tuples
row: The row's place in the report, counted from 0
hash: The file's SHA-256, as 64 lower-case hex digits
group: The group's name
user: The user's name
name: The workload's name within its group
mechanism: The mechanism's id, such as arpa
study: The study's name, such as 001
format: The form of the answer; json by default
onlyFailed: Lists only the jobs that failed
onlyRunning: Lists only the jobs that a worker is running now
slots: The jobs that run at once; by default, all the workers' slots
arrival: The registers that each thread asks for in a cycle, as in 0.01,0.5
release: For each thread, the chance that a held register is freed in a cycle, as in 0.02,0.4
pool: The rename registers that the threads share
width: The most registers that are freed in a cycle
variant: What becomes of a request from a thread at its cap, absorption or drop
caps: The caps to predict for, such as 8,14-18; by default those swept, or else all
predictForExperiment.mix: The only mix to predict for
revokeToken.id: The token's id, which is not its secret
