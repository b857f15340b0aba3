package dev.switchback.game.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  private final Queue<IOException> faults = new ArrayDeque<>();

  private void step() throws IOException {
    if (!faults.isEmpty()) {
      throw faults.remove();
    }
  }

  @Test
  void aStepIsTriedAgainWhileWindowsSaysThatTheFileIsBusy() throws IOException {
    faults.add(new AccessDeniedException("a"));
    faults.add(new FileSystemException("a", "b", "it is being used by another process"));
    AtomicFile.withRetries(this::step);
    assertThat(faults).isEmpty();
  }

  @Test
  void aFaultThatWillNotPassIsReportedAtOnceAndOneThatDoesNotPassInTheEnd() {
    faults.addAll(List.of(new NoSuchFileException("a"), new AccessDeniedException("a")));
    assertThatThrownBy(() -> AtomicFile.withRetries(this::step))
        .isInstanceOf(NoSuchFileException.class);
    assertThatThrownBy(
            () ->
                AtomicFile.withRetries(
                    () -> {
                      throw faults.element();
                    }))
        .isInstanceOf(AccessDeniedException.class);
  }

  @Test
  void aWriteThatFailsLeavesTheOldFileAndNoDraft(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("kept.txt"), "old");
    faults.add(new IOException("the disk is full"));
    assertThatThrownBy(() -> AtomicFile.write(file, out -> step())).hasMessage("the disk is full");
    assertThat(folder.toFile().list()).containsExactly("kept.txt");
    assertThat(file).hasContent("old");
  }
}
