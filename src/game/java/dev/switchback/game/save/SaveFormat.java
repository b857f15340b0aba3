package dev.switchback.game.save;

import dev.switchback.support.TomlSection;

/**
 * How one kind of saved value is read from and written to TOML. The {@link Store} writes the file's
 * {@code version} key.
 */
interface SaveFormat<T> {
  /** The latest version that this release writes. It reads that, and every one before. */
  int version();

  /** The version in which a value is written. An earlier one lets older releases open it too. */
  default int versionFor(T value) {
    return version();
  }

  /** Whether a file needs a later release, and so must be neither read nor replaced. */
  default boolean isNewer(TomlSection top) {
    return top.whole("version") > version();
  }

  T read(TomlSection top);

  String write(T value);
}
