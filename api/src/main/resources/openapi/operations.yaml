# For each operation id:
#   request   an example of its body; as text, if the body may also be YAML
#   answer    a real answer in answers/, with its lists and maps cut short
#   problems  its refusals in problems.yaml, beside those that any token or JSON body may meet

# Blobs
checkBlob: {problems: [badHash, inNoGroup, noBlob, noGroup]}
getBlob: {problems: [badHash, noBlob]}
putBlob: {problems: [badHash, inNoGroup, noGroup, fileTooLarge, noRoomForFile, wrongHash]}

# Catalog
listMachines: {answer: machines}
listMechanisms: {answer: mechanisms}
getPairs: {answer: pairs, problems: [noMechanism]}
listMixes: {answer: mixes}

# Experiments
submitExperiment:
  request: &spec |
    name: arpa-vs-icount
    workloads:
      join: {program: hashjoin, args: ["256"]}
      product: {program: matmul, args: ["256"]}
    mixes: [[join, product]]
    policies: [icount, arpa]
    sweep: {iq.entries: [32, 64]}
    sampling: {interval: 50K, warmup: 10K, settle: 10K, maxRegions: 2, tuples: 2}
  answer: queuedExperiment
  problems:
    [badPriority, inNoGroup, noGroup, specTooLarge, notASpec, invalidSpec, keyReused, queueIsFull,
     storageIsFull]
dryRun:
  request: *spec
  answer: dryRun
  problems: [badSlots, inNoGroup, noGroup, specTooLarge, notASpec, invalidSpec]
listExperiments: {answer: experiments, problems: [badPage]}
getExperiment: {answer: experiment, problems: [noExperiment]}
changeExperiment:
  request: {tags: [thesis], published: true}
  answer: publishedExperiment
  problems: [notOwner, noExperiment, invalidChange]
cancelExperiment: {answer: cancelledExperiment, problems: [notOwner, noExperiment]}
retryExperiment:
  answer: runningExperiment
  problems: [notOwner, noExperiment, nothingToRetry, endedEarly, queueIsFull, storageIsFull]
deleteExperiment: {problems: [notOwner, noExperiment]}
followExperiment: {problems: [noExperiment]}
getSpec: {problems: [noExperiment]}
getReport: {answer: report, problems: [badReportFormat, noExperiment]}
listJobs: {answer: jobs, problems: [badPage, noExperiment]}
getJob: {answer: job, problems: [noExperiment, noJob]}
getTrace:
  problems: [badWindow, privateProgram, noExperiment, noJob, otherModel, noPipeline, lateWindow, traceTooSlow, traceTooLarge, tracing]

# Groups
listGroups: {answer: groups}
createGroup:
  request: {name: arch-lab}
  answer: newGroup
  problems: [notOperator, groupExists, invalidName]
deleteGroup: {problems: [notOperator, noGroup, groupInUse]}
putMember:
  request: {role: admin}
  answer: group
  problems: [notAdmin, noGroup, noUser, invalidRole]
deleteMember: {problems: [notAdmin, noGroup, noUser, noMember]}

# Markov
predictFromRates: {answer: markovOfRates, problems: [badPool, invalidRates]}
predictForExperiment: {answer: markovOfExperiment, problems: [noExperiment, unknownMix]}

# Results
listResults: {answer: results, problems: [badPage, badTableFormat]}
getProvenance: {answer: provenance, problems: [badRow, noExperiment, noRow]}
chooseMixes: {answer: mixChoice, problems: [badCount, noExperiment, notEnded, cannotChoose]}
compareExperiments:
  answer: comparison
  problems: [noBaseline, badTableFormat, noExperimentToCompare, unknownPolicy, tooManyRows]

# Session
getSignInOptions: {answer: signInOptions}
signIn:
  request: {name: ada, password: correct horse battery}
  answer: session
  problems: [wrongCredentials, noPassword, tooManyPasswords]
getMe: {answer: user}
changePassword:
  request: {current: correct horse battery, password: another long phrase}
  problems: [weakPassword, wrongPassword, tooManyPasswords]

# Studies
listStudies: {answer: studies}
getStudy: {answer: study, problems: [noStudy]}

# Tokens
listTokens: {answer: tokens, problems: [notTheirTokens, noUser]}
createToken:
  request: {name: nightly sweep, days: 90}
  answer: newToken
  problems: [notTheirTokens, noUser, invalidToken]
revokeToken: {problems: [noSuchToken]}

# Users
listUsers: {answer: users, problems: [notOperator]}
createUser:
  request: {name: ada, email: ada@example.org, password: correct horse battery}
  answer: newUser
  problems: [notOperator, userExists, emailTaken, invalidName, weakPassword]
changeUser:
  request: {email: ada@example.org}
  answer: user
  problems: [notOperator, noUser, emailTaken, firstOperator, weakPassword]
deleteUser: {problems: [notOperator, noUser, firstOperator]}

# Workers
listWorkers: {answer: workers}

# Workloads
listWorkloads: {answer: workloads}
putWorkload:
  request: |
    program: sha256:d3a9ae2a6b124f6f64d60354ea8553a628a7e5687e3fb4722461b42147a62659
    args: ["256"]
  answer: workload
  problems:
    [badWorkloadName, notOwner, noGroup, specTooLarge, notASpec, invalidWorkload, tooManyWorkloads]
changeWorkload:
  request: {published: true}
  answer: publishedWorkload
  problems: [notOwner, noWorkload, noPublished]
deleteWorkload: {problems: [notOwner, noWorkload]}
