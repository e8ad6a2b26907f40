"""Starts a one-node Slurm on loopback, as root, and runs a study through the job-array script."""

import os
import socket
import subprocess
import tempfile
import time
from pathlib import Path

import pytest

STUDY = ["tests/examples/study-fill.yaml", "--set", "cuts=1000"]


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(condition, what, folder):
    deadline = time.monotonic() + 180
    while not condition():
        logs = "\n".join(log.read_text()[-2000:] for log in folder.glob("*.log"))
        assert time.monotonic() < deadline, f"{what} did not happen:\n{logs}"
        time.sleep(0.5)


@pytest.fixture
def cluster():
    """The environment in which Slurm's commands reach it, and its folder."""
    with tempfile.TemporaryDirectory(prefix="slurm-") as name:
        folder, host = Path(name), socket.gethostname().split(".")[0]
        folder.chmod(0o755)
        (folder / "munge.key").write_bytes(os.urandom(128))
        (folder / "munge.key").chmod(0o600)
        (folder / "slurm.conf").write_text(f"""
            ClusterName=test
            SlurmctldHost={host}(127.0.0.1)
            SlurmctldPort={free_port()}
            SlurmdPort={free_port()}
            CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
            SlurmUser=root
            MaxArraySize=3
            AuthInfo=socket={folder}/munge.socket
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/none
            JobAcctGatherType=jobacct_gather/none
            SelectType=select/cons_tres
            SelectTypeParameters=CR_CPU
            SlurmdParameters=config_overrides
            MailProg=/bin/true
            StateSaveLocation={folder}/state
            SlurmdSpoolDir={folder}/spool
            SlurmctldPidFile={folder}/slurmctld.pid
            SlurmdPidFile={folder}/slurmd.pid
            NodeName={host} NodeAddr=127.0.0.1 CPUs=2
            PartitionName=all Nodes={host} Default=YES
        """)
        environment, daemons = {**os.environ, "SLURM_CONF": str(folder / "slurm.conf")}, []

        def start(*words):
            with (folder / f"{words[0]}.log").open("w") as log:
                daemons.append(subprocess.Popen(words, env=environment, stdout=log, stderr=log))

        def is_idle():
            return (
                "idle\n"
                in subprocess.run(["sinfo", "-ho", "%T"], env=environment, capture_output=True, text=True).stdout
            )

        try:
            files = ["socket", "key-file", "pid-file", "seed-file"]
            start(
                "munged", "--foreground", *(f"--{file}={folder}/munge.{file.removesuffix('-file')}" for file in files)
            )
            wait_until((folder / "munge.socket").exists, "munge's start", folder)
            start("slurmctld", "-D")
            start("slurmd", "-D", "-N", host)
            wait_until(is_idle, "the node's start", folder)
            yield environment, folder
        finally:
            for daemon in reversed(daemons):
                daemon.kill()
                daemon.wait()


def test_job_arrays_give_the_same_results_as_a_local_run(cluster, humpyard, binary, root, tmp_path):
    environment, folder = cluster
    humpyard("study", *STUDY, "--lang", "uk", "--out", tmp_path / "local")
    submit = ["bash", "scripts/slurm-study.sh", STUDY[0], tmp_path / "100%array", "3", *STUDY[1:]]
    submit += ["--lang", "uk", "--author=Технолог станції", "--organisation", "Станція Основа"]
    subprocess.run(submit, cwd=root, env={**environment, "HUMPYARD": binary}, check=True)
    wait_until(lambda: not subprocess.check_output(["squeue", "-h"], env=environment), "the jobs' end", folder)
    assert len(list((tmp_path / "100%array/shards").iterdir())) == 3
    assert (tmp_path / "100%array/results.csv").read_bytes() == (tmp_path / "local/results.csv").read_bytes()
    report = (tmp_path / "100%array/report.html").read_text()
    assert 'lang="uk"' in report and "Технолог станції" in report and "Станція Основа" in report
