package dev.switchback.game.play;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The three metals of medals and trophies, the least first. */
public enum Medal {
  BRONZE(0xffeb9558),
  SILVER(0xffd5def5),
  GOLD(0xffffd23c);

  public static final List<Medal> ALL = List.of(values());

  /** As ARGB. */
  public final int colour;

  Medal(int colour) {
    this.colour = colour;
  }

  /** The metal of a place from 1; null off the podium. */
  public static @Nullable Medal ofPlace(int place) {
    return place >= 1 && place <= ALL.size() ? ALL.get(ALL.size() - place) : null;
  }
}
