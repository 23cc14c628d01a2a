-- A row is written before its file and deleted after it, so every file has one.
create table blob (
    hash       text collate "C" primary key,
    size       bigint      not null default 0,
    touched_at timestamptz not null default now()
);

-- The group has sent these very bytes, and so may read them and name them in a spec.
create table upload (
    group_name text             not null references research_group on delete cascade,
    hash       text collate "C" not null references blob,
    touched_at timestamptz      not null default now(),
    primary key (hash, group_name)
);
create index upload_of_group on upload (group_name);

-- A program with its arguments and inputs, kept under GROUP/NAME.
create table workload (
    id         text primary key,
    group_name text    not null references research_group,
    owner      text    not null,
    published  boolean not null,
    definition text    not null
);

create table workload_blob (
    workload_id text             not null references workload on delete cascade,
    hash        text collate "C" not null references blob,
    primary key (workload_id, hash)
);
create index workload_blob_by_hash on workload_blob (hash);

-- The programs and inputs of an experiment.
create table experiment_blob (
    experiment_id uuid             not null references experiment on delete cascade,
    hash          text collate "C" not null references blob,
    primary key (experiment_id, hash)
);
create index experiment_blob_by_hash on experiment_blob (hash);

-- The checkpoints that a job made. They count towards the storage of the group that it ran for.
create table job_blob (
    job_id     text collate "C" not null references job on delete cascade,
    hash       text collate "C" not null references blob,
    group_name text,
    primary key (job_id, hash)
);
create index job_blob_by_hash on job_blob (hash);
create index job_blob_of_group on job_blob (group_name);
