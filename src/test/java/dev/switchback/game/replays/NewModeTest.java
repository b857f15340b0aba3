package dev.switchback.game.replays;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.switchback.EditedSource;
import dev.switchback.game.mode.Contest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewModeTest {
  @Test
  void aNewContestDoesNotCompileUntilItHasACode(@TempDir Path folder) throws IOException {
    String rally =
        """
        record Rally() implements Contest {
          public Setup on(Course course, Look look, int players) { return null; }
          public boolean suits(Course course) { return true; }
          public String title(Replay replay) { return "Rally"; }
        }
        """;
    assertThat(
            new EditedSource(folder)
                .with(
                    "src/game/java/dev/switchback/game/mode/Contest.java", "Setup on", rally + "$0")
                .compile())
        .contains("Rally", "code(Course)");
  }

  @Test
  void everyContestHasAKindInTheReplayFormat() {
    List<String> contests =
        new ClassFileImporter()
            .importPackages("dev.switchback.game").get(Contest.class).getAllSubclasses().stream()
                .filter(type -> !type.isInterface())
                .map(JavaClass::getName)
                .toList();
    assertThat(Stream.of(ContestFormat.Kind.values()).map(kind -> kind.type.getName()))
        .containsExactlyInAnyOrderElementsOf(contests);
  }
}
