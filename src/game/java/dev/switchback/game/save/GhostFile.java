package dev.switchback.game.save;

import dev.switchback.BadInputException;
import dev.switchback.sim.session.Ghost;
import dev.switchback.support.TomlSection;
import java.nio.file.Path;

/**
 * A ghost as a small file that can be shared.
 *
 * @param road the fingerprint of the road that it was driven on
 * @param recipe that road's recipe; empty if the road came from a file
 */
public record GhostFile(String road, String recipe, Ghost ghost) {
  /** Reads a ghost from anywhere. */
  public static GhostFile load(Path file) {
    TomlSection top = Store.parse(file);
    GhostFormat format = new GhostFormat();
    if (!top.has("controls") && !top.has("road")) {
      throw new BadInputException(file + " is not a ghost");
    }
    if (format.isNewer(top)) {
      throw new BadInputException(file + " is from a newer Switchback");
    }
    return format.read(top);
  }
}
