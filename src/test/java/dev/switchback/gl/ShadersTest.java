package dev.switchback.gl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.Processes;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShadersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "#define ROADSIDE\n",
        "#define HEADLIGHTS\n",
        "#define ROADSIDE\n#define GLOWING\n",
        "#define DETAILED\n#define MIXED\n",
        "#define PAVED\n#define HARD\n",
        "#define ROADSIDE\n#define HEADLIGHTS\n#define PAVED\n#define HARD\n",
        "#define ROADSIDE\n#define HEADLIGHTS\n#define DETAILED\n"
      })
  void theShadersAreAsciiAndPassTheReferenceCompiler(String macros, @TempDir Path folder)
      throws Exception {
    List<String> command = new ArrayList<>(List.of("glslangValidator"));
    try (Stream<Path> files = Files.list(Path.of("shaders"))) {
      for (Path file : files.toList()) {
        String source = Files.readString(file, StandardCharsets.US_ASCII);
        assertThat(source).startsWith("#version 330 core\n");
        command.add(
            Files.writeString(
                    folder.resolve(file.getFileName()), source.replaceFirst("\n", "\n" + macros))
                .toString());
      }
    }
    Processes.Outcome outcome = Processes.run(Map.of(), command);
    assertThat(outcome.status()).as(outcome.out()).isZero();
  }
}
