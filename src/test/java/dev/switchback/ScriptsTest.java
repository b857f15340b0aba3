package dev.switchback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the scripts get a missing package. A stub stands in for apt-get, so nothing is installed. */
@EnabledOnOs(OS.LINUX)
class ScriptsTest {
  private static final String NEEDS_A_TOOL =
      "set -euo pipefail; . scripts/common.sh; need sh absent-tool; echo carried on";
  private static final String QUESTION = "missing: absent-tool. Install them with apt-get? [Y/n]";

  @TempDir Path stubs;

  @BeforeEach
  void writeStubs() throws IOException {
    stub("apt-get", "echo \"$*\" >> \"$0.log\"");
    stub("sudo", "exec \"$@\"");
  }

  private void stub(String name, String body) throws IOException {
    Path file = Files.writeString(stubs.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Processes.Outcome run(String typed, String... command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("PATH", stubs + ":" + System.getenv("PATH"));
    builder.redirectInput(Files.writeString(stubs.resolve("typed"), typed).toFile());
    return Processes.run(builder);
  }

  /** util-linux's {@code script} gives a command a pseudo-terminal. */
  private Processes.Outcome runAtATerminal(String typed) throws Exception {
    return run(typed, "script", "-qec", "bash -c '" + NEEDS_A_TOOL + "'", "/dev/null");
  }

  private void assertInstalled(Processes.Outcome outcome) throws IOException {
    assertThat(outcome.out()).contains("carried on");
    assertThat(Files.readAllLines(stubs.resolve("apt-get.log")))
        .isEqualTo(List.of("update -qq", "install -y -qq absent-tool"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"y\n", "Yes\n", "\n"})
  void atATerminalItAsksAndThenInstalls(String typed) throws Exception {
    Processes.Outcome outcome = runAtATerminal(typed);
    assertThat(outcome.out()).contains(QUESTION);
    assertInstalled(outcome);
  }

  /** The last is Ctrl+D. */
  @ParameterizedTest
  @ValueSource(strings = {"n\n", "why\n", "\4"})
  void anyOtherAnswerInstallsNothingAndNamesThePackages(String typed) throws Exception {
    Processes.Outcome outcome = runAtATerminal(typed);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out())
        .contains(QUESTION, "Please install these first")
        .doesNotContain("carried on");
    assertThat(stubs.resolve("apt-get.log")).doesNotExist();
  }

  @Test
  void withNoTerminalItInstallsWithoutAsking() throws Exception {
    Processes.Outcome outcome = run("n\n", "bash", "-c", NEEDS_A_TOOL);
    assertThat(outcome.err()).isEqualTo("Installing missing system packages: absent-tool\n");
    assertInstalled(outcome);
  }
}
