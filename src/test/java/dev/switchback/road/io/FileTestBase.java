package dev.switchback.road.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.switchback.BadInputException;
import dev.switchback.road.Plans;
import dev.switchback.road.Track;
import dev.switchback.road.built.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Writes a file, reads it as a road, and checks what comes back. */
abstract class FileTestBase {
  @TempDir Path folder;

  /** A road, and checks on it that can be chained. */
  record Read(Track track) {
    static Read of(Recipe recipe) {
      return new Read((Track) recipe.build());
    }

    Origin origin() {
      return Origin.of(track).orElseThrow();
    }

    Read isLapOf(double length) {
      return has(true, length);
    }

    Read isOpenFor(double length) {
      return has(false, length);
    }

    Read has(boolean closed, double length) {
      assertThat(track.length()).as("%s", origin()).isCloseTo(length, withinPercentage(2));
      assertThat(track.closed()).as("%s", origin()).isEqualTo(closed);
      return this;
    }

    /** Has the length of an open line, and gets as far east and north. */
    Read follows(List<double[]> line) {
      double[] first = line.get(0);
      double[] last = line.get(line.size() - 1);
      assertThat(track.x(track.length()) - track.x(0)).isCloseTo(last[0] - first[0], within(15.0));
      assertThat(track.y(track.length()) - track.y(0)).isCloseTo(last[1] - first[1], within(15.0));
      return isOpenFor(Plans.length(line));
    }

    Read rises(double from, double to) {
      assertThat(track.height(0)).isCloseTo(from, within(1.5));
      assertThat(track.height(track.length())).isCloseTo(to, within(1.5));
      return this;
    }

    Read notes(String words) {
      assertThat(origin().notes()).anyMatch(note -> note.contains(words), words);
      return this;
    }

    Read notesNothing() {
      assertThat(origin().notes()).isEmpty();
      return this;
    }

    Read isNamed(String name) {
      assertThat(origin().name()).isEqualTo(name);
      return this;
    }
  }

  Path write(String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Recipe recipe(String name, String text) {
    return Recipe.load(write(name, text.getBytes(UTF_8)));
  }

  Read read(String name, String text) {
    return Read.of(recipe(name, text));
  }

  Read read(String name, byte[] content) {
    return Read.of(Recipe.load(write(name, content)));
  }

  void assertRefused(String name, String text, String words) {
    assertRefused(name, text.getBytes(UTF_8), words);
  }

  void assertRefused(String name, byte[] content, String words) {
    assertThatThrownBy(() -> read(name, content))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }
}
