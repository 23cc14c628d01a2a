"""Runs a program beside a bundled one under two policies: client.py PROGRAM [ARGUMENT...]"""

import hashlib
import os
import sys
import time
from pathlib import Path

import weft_client as weft


def main(program: Path, arguments: list[str]) -> None:
    client = weft.ApiClient(
        weft.Configuration(host=os.environ["WEFT_SERVER"], access_token=os.environ["WEFT_TOKEN"])
    )
    experiments = weft.ExperimentsApi(client)

    # Upload. A file is stored under its hash, by which a spec then names it.
    content = program.read_bytes()
    digest = hashlib.sha256(content).hexdigest()
    weft.BlobsApi(client).put_blob(digest, content)

    # Submit. Such short windows end in seconds; leave sampling out for figures to rely on.
    spec = {
        "name": "from-python",
        "workloads": {
            "mine": {"program": f"sha256:{digest}", "args": arguments},
            "product": {"program": "matmul", "args": ["256"]},
        },
        "mixes": [["mine", "product"]],
        "policies": ["icount", "round-robin"],
        "sampling": {"interval": "10K", "warmup": "1K", "maxRegions": 2, "tuples": 2},
    }
    experiment = experiments.submit_experiment(spec)
    print("experiment", experiment.id)

    # Wait. An experiment has ended, well or badly, once it has finished_at.
    while experiment.finished_at is None:
        time.sleep(0.5)
        experiment = experiments.get_experiment(experiment.id)
    if experiment.state != weft.State.SUCCEEDED:
        causes = [job.failure for job in experiments.list_jobs(experiment.id, only_failed=True)]
        sys.exit(f"{experiment.state.value}: {experiment.failure or causes}")

    # Read the report: a row for each mix under each policy.
    report = experiments.get_report(experiment.id)
    for row in report.rows:
        print(f"{row.mix} {row.policy} weighted IPC {row.metrics['weightedIpc']:.3f}")
    for warning in report.warnings:
        print("warning:", warning, file=sys.stderr)


if __name__ == "__main__":
    try:
        main(Path(sys.argv[1]), sys.argv[2:])
    except weft.ApiException as refusal:
        sys.exit(weft.ProblemDocument.from_json(refusal.body).detail)
