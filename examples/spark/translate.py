"""Translates a corpus with Spark: each partition's lines go through one `truchement translate --lines`.

    python translate.py --from en corpus.txt translated/

Every worker needs truchement on its PATH. The parts of the output, in the order of their names, hold
one line for each line of the input.
"""

import argparse
import shlex

from pyspark import SparkConf, SparkContext


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("input")
    parser.add_argument("output")
    parser.add_argument("--from", dest="language", required=True, choices=["en", "fr"])
    parser.add_argument("--partitions", type=int, default=4)
    parser.add_argument("--binary", default="truchement")
    arguments = parser.parse_args()

    settings = SparkConf().setAppName("truchement").setIfMissing("spark.master", "local[2]")
    if (settings.get("spark.master") or "").startswith("local"):
        settings.set("spark.driver.host", "127.0.0.1").set("spark.driver.bindAddress", "127.0.0.1")
        settings.set("spark.ui.enabled", "false")
    # Spark already runs one task on each core.
    command = shlex.join([arguments.binary, "translate", "--lines", "--jobs", "1", "--from", arguments.language])
    with SparkContext(conf=settings) as spark:
        lines = spark.textFile(arguments.input, minPartitions=arguments.partitions)
        lines.pipe(command, checkCode=True).saveAsTextFile(arguments.output)


if __name__ == "__main__":
    main()
