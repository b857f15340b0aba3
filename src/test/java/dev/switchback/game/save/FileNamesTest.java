package dev.switchback.game.save;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Nu\u0308rburgring | N\u00fcrburgring | Nurburgring",
        "\u0421\u043e\u0447\u0438 2 | \u0421\u043e\u0447\u0438 2 | 2",
        "\u9234\u9e7f | \u9234\u9e7f | untitled",
        "\ud83c\udfce\ufe0f Ring | Ring | Ring",
        "../a/b:c*? | a b c | a b c",
        "nul | nul-1 | nul-1"
      })
  void lettersOfAnyAlphabetAreKeptWhereTheLocaleCanSpellThem(
      String title, String name, String ascii) {
    boolean unicode = System.getProperty("sun.jnu.encoding").equals("UTF-8");
    assertThat(FileNames.plain(title)).isEqualTo(unicode ? name : ascii);
  }

  @Test
  void aLongNameOfWideLettersCanStillBeSaved(@TempDir Path folder) throws IOException {
    String name = "2030-12-31 23.59 " + FileNames.plain("\ud840\udc0b".repeat(300)) + "-99.replay";
    assertThat(Files.createFile(folder.resolve(name))).exists();
  }
}
