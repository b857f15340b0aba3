package dev.switchback.game.save;

import dev.switchback.support.TomlSection;

/**
 * How one kind of saved value is read from and written to TOML. The file's {@code version} is
 * handled for it.
 */
interface Format<T> {
  /** The version that this release writes, and the newest that it reads. */
  int VERSION = 1;

  T read(TomlSection top);

  String write(T value);
}
