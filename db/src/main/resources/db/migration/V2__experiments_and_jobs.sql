create table experiment (
    id              uuid primary key,
    name            text        not null,
    group_name      text        not null references research_group,
    -- An account's name, which outlives the account.
    owner           text        not null,
    published       boolean     not null default false,
    priority        integer     not null,
    tags            text[]      not null,
    workloads       text[]      not null,
    mechanisms      text[]      not null,
    model_version   text        not null,
    -- The version of each part of the simulator that a worker must have.
    versions        jsonb       not null,
    idempotency_key text,
    request_hash    text        not null,
    state           text        not null default 'QUEUED'
        check (state in ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED')),
    -- Why planning broke down. A job's failure is kept with the job.
    failure         text,
    created_at      timestamptz not null default clock_timestamp(),
    finished_at     timestamptz,
    -- Rises with each result that may lead to more jobs. Planning is due while it is ahead.
    inputs          integer     not null default 1,
    planned_inputs  integer     not null default 0,
    -- Of the code that built the stored report; 0 while there is none.
    report_version  integer     not null default 0,
    max_jobs        integer     not null,
    -- A bound on the work of all mix runs while some jobs are still unknown, and then 0.
    expected_work   double precision not null default 0,
    -- The rest are sums over experiment_job, kept by the triggers below.
    total_jobs      integer     not null default 0,
    open_jobs       integer     not null default 0,
    done_jobs       integer     not null default 0,
    failed_jobs     integer     not null default 0,
    reused_jobs     integer     not null default 0,
    total_work      double precision not null default 0,
    open_work       double precision not null default 0,
    timed_work      double precision not null default 0,
    timed_seconds   double precision not null default 0,
    unique (owner, idempotency_key)
);
create index experiment_newest on experiment (created_at desc, id);
create index experiment_active on experiment (group_name, priority desc, created_at)
    where finished_at is null;
create index experiment_by_report on experiment (report_version);

-- The spec exactly as it was submitted, and the plan as JSON, and the report as JSON and CSV, all gzipped.
create table experiment_document (
    experiment_id uuid primary key references experiment on delete cascade,
    spec          bytea not null,
    plan          bytea not null,
    report        bytea,
    report_csv    bytea
);
alter table experiment_document
    alter plan set storage external,
    alter report set storage external;

-- One row for each distinct piece of work, shared by all the experiments that need it.
-- The PENDING rows are the outbox.
create table job (
    id           text collate "C" primary key,
    kind         text        not null,
    definition   text        not null,
    -- SHELVED: it has no result, and no experiment waits for one. DONE: it has succeeded.
    state        text        not null
        check (state in ('SHELVED', 'PENDING', 'SENT', 'RUNNING', 'DONE')),
    -- PENDING: not to be sent before. RUNNING: when its lease ends. DONE: when its result came.
    due_at       timestamptz not null default now(),
    sent_at      timestamptz,
    delivery     integer     not null default 0,
    setbacks     integer     not null default 0,
    -- Whether a setback may have been the fault of another job on its worker.
    crowded      boolean     not null default false,
    -- The group in whose turn it was last sent, and the model of the workers that it went to.
    group_name   text,
    model        text,
    worker       text,
    result       text,
    host_seconds double precision,
    check ((state = 'DONE') = (result is not null))
);
create index job_in_flight on job (state, due_at) where state in ('SENT', 'RUNNING');
create index job_latest on job (due_at) where state = 'DONE';

-- The outcome is kept here, so that a finished experiment stays as it was when a job that it
-- cancelled, or that failed, is later run for another.
create table experiment_job (
    experiment_id uuid             not null references experiment on delete cascade,
    place         bigint generated always as identity,
    job_id        text collate "C" not null references job,
    label         text             not null,
    -- Whether its result may lead to more jobs.
    prerequisite  boolean          not null,
    reused        boolean          not null,
    -- Seconds at the reference machine's rates, and those really taken if it is a simulation.
    work          double precision not null,
    seconds       double precision,
    outcome       text check (outcome in ('SUCCEEDED', 'FAILED', 'CANCELLED')),
    -- Kept during a retry, so that cancelling that leaves the job failed as before.
    failure       text,
    primary key (experiment_id, place),
    unique (job_id, experiment_id)
);
-- Only a query that also says "place > 0" can use this. Statistics from a quiet hour say that it is
-- empty, and a search by job would then be planned as a walk through all of it.
create index experiment_job_open on experiment_job (experiment_id, place)
    where outcome is null and place > 0;

-- Adds the changed rows to their experiments' sums, or with the argument -1 takes them out.
create function tally() returns trigger language plpgsql as $$
declare
    sign constant integer := tg_argv[0];
begin
    update experiment set
        total_jobs    = total_jobs + sign * sums.total,
        open_jobs     = open_jobs + sign * sums.waiting,
        done_jobs     = done_jobs + sign * sums.done,
        failed_jobs   = failed_jobs + sign * sums.failed,
        reused_jobs   = reused_jobs + sign * sums.reused,
        total_work    = total_work + sign * sums.work,
        open_work     = open_work + sign * sums.work_waiting,
        timed_work    = timed_work + sign * sums.work_timed,
        timed_seconds = timed_seconds + sign * sums.seconds,
        inputs        = inputs + sums.news,
        state = case when state = 'QUEUED' and sums.done + sums.failed > 0
                     then 'RUNNING' else state end
    from (select experiment_id,
                 count(*) as total,
                 count(*) filter (where outcome is null) as waiting,
                 count(*) filter (where outcome = 'SUCCEEDED') as done,
                 count(*) filter (where outcome = 'FAILED') as failed,
                 count(*) filter (where outcome = 'SUCCEEDED' and reused) as reused,
                 count(outcome) filter (where prerequisite) as news,
                 sum(work) as work,
                 coalesce(sum(work) filter (where outcome is null), 0) as work_waiting,
                 coalesce(sum(work) filter (where seconds is not null), 0) as work_timed,
                 coalesce(sum(seconds), 0) as seconds
          from changed group by experiment_id) sums
    where id = sums.experiment_id;
    return null;
end
$$;
create trigger tally_inserted after insert on experiment_job
    referencing new table as changed for each statement execute function tally(1);
create trigger tally_deleted after delete on experiment_job
    referencing old table as changed for each statement execute function tally('-1');
create trigger tally_updated_from after update on experiment_job
    referencing old table as changed for each statement execute function tally('-1');
create trigger tally_updated_to after update on experiment_job
    referencing new table as changed for each statement execute function tally(1);

-- The workers that have been heard from within a lease's time.
create table worker (
    name     text primary key,
    model    text        not null,
    versions jsonb       not null,
    slots    integer     not null,
    seen_at  timestamptz not null
);

-- The rows of the stored reports, for queries across experiments.
create table result (
    experiment_id uuid    not null references experiment on delete cascade,
    place         integer not null,
    content       text    not null,
    primary key (experiment_id, place)
);

-- Which results have a facet, such as policy:arpa: a bit for each, in blocks from first_place on.
-- A query intersects and counts these, and reads only the results of its page.
create table result_facet (
    facet         text        not null,
    experiment_id uuid        not null references experiment on delete cascade,
    first_place   integer     not null,
    bits          bit varying not null,
    primary key (facet, experiment_id, first_place) include (bits)
);
create index result_facet_of_experiment on result_facet (experiment_id);
