"""knotdb's engine in a JVM of its own, with the collector's options of ./knotdb."""

import json
import os
import pathlib
import subprocess

HUGE_PAGES = pathlib.Path("/sys/kernel/mm/transparent_hugepage/enabled")


class Engine:
    def __init__(self, classpath, cpu_time=False):
        home = os.environ.get("JAVA_HOME")
        command = [f"{home}/bin/java" if home else "java", "-XX:MaxRAMPercentage=60", "-XX:MaxNewSize=128m"]
        if HUGE_PAGES.exists() and "[madvise]" in HUGE_PAGES.read_text():
            command.append("-XX:+UseTransparentHugePages")
        command += os.environ.get("KNOTDB_JAVA_OPTS", "").split()
        command += ["-cp", classpath, pathlib.Path(__file__).with_name("Timer.java"), "cpu" if cpu_time else "wall"]
        self._jvm = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._jvm.kill()
        self._jvm.wait()

    def _ask(self, request, pd, threads, seed):
        print(request, threads, seed, *(arc for crossing in pd for arc in crossing), file=self._jvm.stdin, flush=True)
        return json.loads(self._jvm.stdout.readline())

    def answer(self, pd, algorithm="AUTO", threads=1, seed=0):
        """A dict of seconds, terms, width and states; or of the reason why it was refused."""
        answer = self._ask(algorithm, pd, threads, seed)
        answer["terms"] = {(a, z): c for c, a, z in answer.get("terms", [])}
        return answer

    def compute(self, pd):
        """As a peer does: the seconds on one thread, and the polynomial."""
        answer = self.answer(pd)
        return answer["seconds"], answer["terms"]

    def simplified(self, pd):
        """The prime factors, as the diagrams that the sweep works on."""
        return self._ask("simplify", pd, 1, 0)
