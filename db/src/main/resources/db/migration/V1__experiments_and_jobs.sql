create table experiment (
    id             uuid primary key,
    name           text        not null,
    state          text        not null
        check (state in ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED')),
    -- The spec exactly as it was submitted, and the plan (JSON) that it was resolved to.
    spec           bytea       not null,
    plan           text        not null,
    -- Why planning broke down. A job's failure is kept with the job.
    failure        text,
    created_at     timestamptz not null,
    finished_at    timestamptz,
    -- Rises with each result that may lead to more jobs. Planning is due while it is ahead.
    inputs         integer     not null default 1,
    planned_inputs integer     not null default 0
);
create index experiment_newest on experiment (created_at desc, id);
create index experiment_active on experiment (created_at) where finished_at is null;

-- One row for each distinct piece of work, shared by all the experiments that need it.
-- The PENDING rows are the outbox.
create table job (
    id           text primary key,
    kind         text        not null,
    definition   text        not null,
    -- SHELVED: it has no result, and no experiment waits for one. DONE: it has succeeded.
    state        text        not null
        check (state in ('SHELVED', 'PENDING', 'SENT', 'RUNNING', 'DONE')),
    queue_order  bigserial,
    -- PENDING: not to be sent before. SENT: when it was. RUNNING: when its lease ends.
    due_at       timestamptz not null default now(),
    delivery     integer     not null default 0,
    setbacks     integer     not null default 0,
    worker       text,
    result       text,
    host_seconds double precision,
    check ((state = 'DONE') = (result is not null))
);
create index job_outbox on job (queue_order) where state = 'PENDING';
create index job_in_flight on job (state, due_at) where state in ('SENT', 'RUNNING');

-- The outcome is kept here, so that a finished experiment stays as it was when a job that it
-- cancelled, or that failed, is later run for another.
create table experiment_job (
    id            bigint generated always as identity primary key,
    experiment_id uuid    not null references experiment on delete cascade,
    job_id        text    not null references job,
    label         text    not null,
    -- Whether its result may lead to more jobs.
    prerequisite  boolean not null,
    reused        boolean not null,
    outcome       text check (outcome in ('SUCCEEDED', 'FAILED', 'CANCELLED')),
    failure       text,
    unique (job_id, experiment_id)
);
create index experiment_job_in_order on experiment_job (experiment_id, id);
create index experiment_job_open on experiment_job (experiment_id) where outcome is null;
