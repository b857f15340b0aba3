package dev.switchback.game.circuits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.BadInputException;
import dev.switchback.game.save.Saves;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogueTest {
  @Test
  void aCardWhoseBuildFailsInAnyWaySaysWhy(@TempDir Path home) {
    try (Saves saves = new Saves(home, notice -> {});
        Catalogue catalogue = new Catalogue(saves, notice -> {})) {
      assertThat(
              problemOf(
                  catalogue.entry(
                      () -> {
                        throw new BadInputException("too short");
                      })))
          .isEqualTo("too short");
      assertThat(
              problemOf(
                  catalogue.entry(
                      () -> {
                        throw new IllegalStateException("out of order");
                      })))
          .contains("out of order");
      assertThat(
              problemOf(
                  catalogue.entry(
                      () -> {
                        throw new OutOfMemoryError("Java heap space");
                      })))
          .contains("Java heap space");
    }
  }

  private static String problemOf(Catalogue.Entry entry) {
    for (int tries = 0; tries < 500 && entry.problem().isEmpty(); tries++) {
      assertThat(entry.circuit()).isNull();
      LockSupport.parkNanos(10_000_000);
    }
    return entry.problem();
  }
}
