"""Runs each topic in a process of its own, so that none finds another's caches warm."""

import os
import platform
import subprocess
import sys

TOPICS = (
    *("engine", "small_queries", "rival", "sampler", "paper", "accuracy"),
    *("reasoning", "tuning", "learning", "formats", "notes", "hpo"),
    *("flattening", "general", "starting", "page", "graph", "workspace"),
)

chosen = sys.argv[1:] or TOPICS
if unknown := set(chosen) - set(TOPICS):
    sys.exit(f"No such topic: {', '.join(sorted(unknown))}. Choose from {', '.join(TOPICS)}.")
print(f"Python {platform.python_version()} on {platform.machine()}, {os.cpu_count()} cores")
failed = []
for topic in chosen:
    print(f"\n## {topic}\n", flush=True)
    if subprocess.run([sys.executable, "-m", f"benchmarks.{topic}"], check=False).returncode:
        failed.append(topic)
sys.exit(f"Failed: {', '.join(failed)}." if failed else 0)
