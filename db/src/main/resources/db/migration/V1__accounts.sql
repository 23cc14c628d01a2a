create table account (
    name          text primary key,
    -- Without one, its owner signs in through OIDC or uses tokens.
    password_hash text,
    -- The verified address by which an OIDC provider names its owner.
    email         text unique,
    operator      boolean not null
);

create table research_group (
    name      text primary key,
    -- When a job of its was last sent. Groups that hold equally many slots take turns by it.
    served_at timestamptz not null default '-infinity'
);

create table membership (
    id         bigint generated always as identity primary key,
    account    text    not null references account on delete cascade,
    group_name text    not null references research_group on delete cascade,
    admin      boolean not null,
    unique (account, group_name)
);

create table token (
    id         uuid primary key,
    account    text        not null references account on delete cascade,
    name       text        not null,
    -- The SHA-256 of the secret, which is too random to need a salt.
    hash       text        not null unique,
    -- Whether it came from signing in, as opposed to being made for a script.
    session    boolean     not null,
    created_at timestamptz not null,
    expires_at timestamptz
);
create index token_of_account on token (account);

-- Attempts that have failed or are under way. The account need not exist.
create table sign_in_attempt (
    account    text        not null,
    address    text        not null,
    started_at timestamptz not null default now()
);

-- WEFT_TOKEN opens this account, which has no password until it is given one.
insert into account (name, operator) values ('admin', true);
insert into research_group (name) values ('default');
insert into membership (account, group_name, admin) values ('admin', 'default', true);
