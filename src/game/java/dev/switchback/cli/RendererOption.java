package dev.switchback.cli;

import dev.switchback.game.display.RendererChoice;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --renderer}. */
final class RendererOption {
  @Option(
      names = "--renderer",
      paramLabel = "auto|gl|cpu",
      description = "What draws. auto, the default, is cpu unless there is a GPU with OpenGL 3.3.")
  @Nullable RendererChoice given;

  RendererChoice choice() {
    return Objects.requireNonNullElse(given, RendererChoice.AUTO);
  }
}
