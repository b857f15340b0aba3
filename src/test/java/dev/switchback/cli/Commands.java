package dev.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.Processes;
import java.io.PrintWriter;
import java.io.StringWriter;

/** Runs the command line in this process. */
public final class Commands {
  private Commands() {}

  public static Processes.Outcome run(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    return new Processes.Outcome(
        Switchback.execute(
            new Console(new PrintWriter(out, true), new PrintWriter(err, true)), args),
        out.toString(),
        err.toString());
  }

  /** What a call that must succeed prints. */
  public static String output(String... args) {
    Processes.Outcome outcome = run(args);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome.out();
  }
}
