package dev.switchback.game.share;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.EditedSource;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewModeTest {
  private static final String GAME = "src/game/java/dev/switchback/game/";

  @Test
  void aNewContestDoesNotCompileUntilItHasACase(@TempDir Path folder) throws IOException {
    String rally =
        "record Rally() implements Contest { public Setup on(Course c, Look l, int p) { return null; } }";
    assertThat(
            new EditedSource(folder)
                .with(GAME + "mode/Contest.java", "record Arcade", rally + " $0")
                .compile())
        .contains("Rally", "match");
  }

  @Test
  void aNewCaseDoesNotCompileUntilItHasAReplayAndACode(@TempDir Path folder) throws IOException {
    assertThat(
            new EditedSource(folder)
                .with(GAME + "mode/Contest.java", "T arcade\\(", "T rally(); $0")
                .with(GAME + "share/ReplayWriter.java", "class", "$0")
                .with(GAME + "share/Code.java", "interface", "$0")
                .compile())
        .contains("ReplayWriter.java", "Code.java", "rally()");
  }
}
