package dev.switchback.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The art, themes, fonts and shaders that are packed in the jar. */
public final class Assets {
  private Assets() {}

  /** Reads a file by its path from the project's root, such as {@code shaders/sky.frag}. */
  public static byte[] bytes(String path) {
    try (InputStream in = Assets.class.getResourceAsStream("/dev/switchback/" + path)) {
      if (in == null) {
        throw new IllegalStateException(path + " is missing from the jar");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static boolean has(String path) {
    return Assets.class.getResource("/dev/switchback/" + path) != null;
  }

  public static String text(String path) {
    return new String(bytes(path), UTF_8);
  }
}
