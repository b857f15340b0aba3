package dev.switchback.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaintFolderTest {
  private final int[] kept = new Random(1).ints(40_001).toArray(), fresh = {7};

  @TempDir Path folder;

  @BeforeEach
  void rehearse() {
    assertThat(new PaintFolder(folder, true).fetch("palm", "2x2", () -> kept)).isSameAs(kept);
  }

  private int[] fetch(String source, String variant) {
    return new PaintFolder(folder, false).fetch(source, variant, () -> fresh);
  }

  private Path onlyFile() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return assertThat(files).singleElement().actual();
    }
  }

  @Test
  void aPlayerGetsWhatWasRehearsedAndPaintsAllElseWithoutWriting() throws IOException {
    assertThat(fetch("palm", "2x2")).isEqualTo(kept);
    assertThat(fetch("pine", "2x2")).isSameAs(fresh);
    assertThat(fetch("palm", "4x4")).isSameAs(fresh);
    assertThat(onlyFile()).isNotEmptyFile();
  }

  @Test
  void aFileThatIsCutShortOrChangedIsPaintedInstead() throws IOException {
    Path file = onlyFile();
    byte[] whole = Files.readAllBytes(file);
    for (int at : new int[] {0, 1, 2, 3, 4, 9, whole.length / 2, whole.length - 1}) {
      Files.write(file, Arrays.copyOf(whole, at));
      assertThat(fetch("palm", "2x2")).as("cut at %d", at).isSameAs(fresh);
      byte[] changed = whole.clone();
      changed[at] ^= 0x10;
      Files.write(file, changed);
      assertThat(fetch("palm", "2x2")).as("changed at %d", at).isSameAs(fresh);
    }
  }
}
