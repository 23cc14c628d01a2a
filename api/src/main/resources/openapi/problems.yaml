# The refusals that operations.yaml names, each with a message that the service gives.
notAnObject:
  status: 400
  when: The body is not a JSON object
  path: ""
  message: the body must be a JSON object
badHash:
  status: 400
  when: The hash is malformed
  path: hash
  message: give the file's SHA-256 as 64 lower-case hex digits
badPage:
  status: 400
  when: A filter or page is malformed
  path: size
  message: must be greater than or equal to 1
badPriority:
  status: 400
  when: An option is malformed
  path: priority
  message: must be less than or equal to 100
badSlots:
  status: 400
  when: The slots are not a number above 0
  path: slots
  message: must be greater than or equal to 1
badRow:
  status: 400
  when: The row is not a number from 0 up
  path: row
  message: must be greater than or equal to 0
badPool:
  status: 400
  when: The pool or width is not a number
  path: pool
  message: '"x" is not a whole number'
badWorkloadName:
  status: 400
  when: The name is not allowed
  path: name
  message: use up to 64 lower-case letters, digits and . _ -, starting with a letter or digit
badReportFormat:
  status: 400
  when: The format is unknown
  path: format
  message: use one of json, csv, latex, gem5, svg
badTableFormat:
  status: 400
  when: The format is unknown
  path: format
  message: use one of json, csv, latex
noBaseline:
  status: 400
  when: The baseline or the others are not named
  path: baseline
  message: is required
noToken:
  status: 401
  when: There is no token
  path: Authorization
  message: 'send "Authorization: Bearer TOKEN"; POST /api/v1/sign-in gives a token'
unknownToken:
  status: 401
  when: The token is not valid
  path: Authorization
  message: this token is unknown, revoked or expired; sign in again
wrongCredentials:
  status: 401
  when: The name or the password is wrong
  path: password
  message: the name or the password is wrong
notAUser:
  status: 403
  when: The token is a service's, and does not reach this route
  path: Authorization
  message: a worker's token reaches only blobs, and the metrics token only metrics
notOperator:
  status: 403
  when: You are not an operator
  path: Authorization
  message: only an operator of the installation may do this
notAdmin:
  status: 403
  when: You are not an admin of the group
  path: Authorization
  message: only an admin of arch-lab may change its members
notOwner:
  status: 403
  when: You are neither its owner nor an admin of its group
  path: Authorization
  message: only its owner, ada, or an admin of arch-lab may change it
notTheirTokens:
  status: 403
  when: The tokens are another user's
  path: Authorization
  message: only an operator may manage another user's tokens
inNoGroup:
  status: 403
  when: You are in no group
  path: Authorization
  message: you are in no group; ask an admin of one to add you
noExperiment:
  status: 404
  when: You can see no such experiment
  path: id
  message: there is none such; GET /api/v1/experiments lists them
noExperimentToCompare:
  status: 404
  when: You can see no such experiment
  path: baseline
  message: there is none such; GET /api/v1/experiments lists them
noJob:
  status: 404
  when: The experiment has no such job
  path: jobId
  message: there is none such; GET /api/v1/experiments/00f86f1b-1d12-4177-afa2-d7ce87ef2cb5/jobs lists them
badWindow:
  status: 400
  when: The window is malformed or too long
  path: cycles
  message: "must be less than or equal to 10000"
privateProgram:
  status: 403
  when: A program is not the caller's to read
  path: Authorization
  message: "a trace shows a program's instructions, and that of thread 0 is neither bundled nor uploaded by one of your groups; publishing an experiment leaves its programs private"
otherModel:
  status: 409
  when: The job is of another model version
  path: jobId
  message: "the job is of another model version (core 1, where this server has 2), so a trace would not show the same run; submit the experiment again"
noPipeline:
  status: 422
  when: The job is no simulation, or fails first
  path: jobId
  message: "a profile job has no pipeline; choose a simulation job"
lateWindow:
  status: 422
  when: Nothing is fetched in the window
  path: start
  message: "the run has 50944 cycles; start within them"
traceTooSlow:
  status: 422
  when: The window is not reached in time
  path: start
  message: "the job did not reach the window's end in the 50 s that the server gives a trace; start earlier. weft trace has no such limit"
traceTooLarge:
  status: 422
  when: The job needs too much memory
  path: jobId
  message: "the job is too large to trace here: its programs, inputs and caches need more than the 256 MiB that the server gives a trace; weft trace has no such limit"
tracing:
  status: 429
  when: Another trace is being made
  path: ""
  message: "the server makes one trace at a time, and is making another"
noRow:
  status: 404
  when: The report has no such row
  path: row
  message: there is none such; GET /api/v1/experiments/00f86f1b-1d12-4177-afa2-d7ce87ef2cb5/report lists them
noGroup:
  status: 404
  when: You are in no such group
  path: group
  message: there is none such; GET /api/v1/groups lists them
noMember:
  status: 404
  when: The user is not in the group
  path: user
  message: there is none such; GET /api/v1/groups lists them
noUser:
  status: 404
  when: There is no such user
  path: user
  message: there is no such user; an operator can add one
noSuchToken:
  status: 404
  when: You have no such token
  path: id
  message: there is none such; GET /api/v1/tokens lists them
noMechanism:
  status: 404
  when: There is no such mechanism
  path: mechanism
  message: there is none such; GET /api/v1/mechanisms lists them
noStudy:
  status: 404
  when: There is no such study
  path: study
  message: there is none such; GET /api/v1/studies lists them
noWorkload:
  status: 404
  when: You can see no such workload
  path: name
  message: there is none such; GET /api/v1/workloads lists them
noBlob:
  status: 404
  when: You have stored no such file
  path: hash
  message: you have stored no such file; PUT it here first
groupExists:
  status: 409
  when: The name is taken
  path: name
  message: there is a group of this name already
groupInUse:
  status: 409
  when: The group is not empty
  path: group
  message: it still has experiments or workloads; delete those first
userExists:
  status: 409
  when: The name is taken
  path: name
  message: there is a user of this name already
emailTaken:
  status: 409
  when: The address is another user's
  path: email
  message: another user has this address
firstOperator:
  status: 409
  when: The first operator must stay one
  path: user
  message: admin is the operator that WEFT_TOKEN opens, and must stay
nothingToRetry:
  status: 409
  when: No job has failed
  path: id
  message: there is no failed job to retry
endedEarly:
  status: 409
  when: It was cancelled, or its planning broke down
  path: id
  message: it was ended early; submit its spec again, which reuses the finished jobs
bodyTooLarge:
  status: 413
  when: The body is too long or too deep
  path: ""
  message: a body may have at most 1 MiB and 40 levels
specTooLarge:
  status: 413
  when: The body is too long
  path: ""
  message: a spec may have at most 1 MiB; split the experiment
fileTooLarge:
  status: 413
  when: The file is too large
  path: ""
  message: a file may have at most 1073741824 bytes; the server's WEFT_MAX_UPLOAD sets this
noRoomForFile:
  status: 413
  when: The group has no room for the file
  path: ""
  message: group arch-lab would store more than WEFT_MAX_GROUP_STORAGE of 107374182400 bytes; delete experiments or workloads
notASpec:
  status: 415
  when: The body is neither YAML nor JSON
  path: Content-Type
  message: send one of [application/yaml, application/json]
invalidSpec:
  status: 422
  when: The spec has faults, or passes a limit
  path: policies[0]
  message: unknown mechanism "icuont". Did you mean "icount"?
  line: 1
invalidWorkload:
  status: 422
  when: The workload has faults
  path: program
  message: no stored file has the hash 0000000000000000000000000000000000000000000000000000000000000000; upload it first.
  line: 1
keyReused:
  status: 422
  when: The key was used for another request
  path: Idempotency-Key
  message: you have used this key for another request; use a new one
wrongHash:
  status: 422
  when: The body has another hash
  path: hash
  message: the body's SHA-256 is e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855, so it was not stored; send the file unchanged
invalidChange:
  status: 422
  when: A field is unknown or out of range
  path: priority
  message: must be less than or equal to 100
invalidName:
  status: 422
  when: A field is unknown or not allowed
  path: name
  message: use up to 64 lower-case letters, digits and . _ -, starting with a letter or digit
invalidRole:
  status: 422
  when: The role is unknown
  path: role
  message: must be one of [member, admin]
invalidToken:
  status: 422
  when: A field is unknown or out of range
  path: days
  message: must be greater than or equal to 1
noPassword:
  status: 422
  when: A field is missing or unknown
  path: password
  message: must not be null
noPublished:
  status: 422
  when: A field is missing or unknown
  path: published
  message: must not be null
weakPassword:
  status: 422
  when: The password is too short or too long
  path: password
  message: use at least 12 characters, in at most 72 bytes
wrongPassword:
  status: 422
  when: The present password is wrong
  path: current
  message: this is not your present password
invalidRates:
  status: 422
  when: An option has a fault, or the model is too large
  path: arrival
  message: '"x" is not a rate; write one for each thread, as in 0.3,0.5.'
unknownMix:
  status: 422
  when: An option has a fault, or the model is too large
  path: mix
  message: 'unknown mix "x". Use one of: join+product.'
notEnded:
  status: 409
  when: The experiment is still queued or running
  path: id
  message: the experiment has not ended; wait for it, or cancel it
cannotChoose:
  status: 422
  when: An option has a fault, or there are too few mixes
  path: count
  message: 50 is out of range; use 1 to 21, the most mixes of one number of threads.
badCount:
  status: 400
  when: The count is no number
  path: count
  message: '"x" is not a whole number'
unknownPolicy:
  status: 422
  when: The baseline has no such policy
  path: policy
  message: 'unknown policy "x". Use one of: icount, arpa.'
tooManyRows:
  status: 422
  when: The reports are too long
  path: experiment
  message: they have more than 100000 rows together; compare fewer
tooManyWorkloads:
  status: 422
  when: The group has too many workloads
  path: name
  message: a group may keep 1000 workloads; delete one first
tooManyPasswords:
  status: 429
  when: Too many wrong passwords have come of late
  path: name
  message: too many wrong passwords; wait 15 minutes. Tokens still work
queueIsFull:
  status: 429
  when: The group has too many jobs queued
  path: ""
  message: group arch-lab has up to 249990 jobs queued, and 16 more would pass WEFT_MAX_QUEUED_JOBS of 250000; wait, or cancel an experiment
storageIsFull:
  status: 429
  when: The group's storage is full
  path: ""
  message: group arch-lab would store more than WEFT_MAX_GROUP_STORAGE of 107374182400 bytes; delete experiments or workloads
