package dev.switchback.game.view;

import java.util.List;

/** Where a camera rides on its car. */
public enum CameraMount {
  CHASE(8.1, 2.95, -0.06),
  FAR(13.5, 5.4, -0.15),
  BUMPER(-1.5, 1.05, 0);

  /** Settings keep a view by its place here. */
  public static final List<CameraMount> ALL = List.of(values());

  /** Metres behind the car's centre, at rest. */
  final double behind;

  /** Metres above the road, at rest. */
  final double height;

  /** Radians above level, on a level road. */
  final double pitch;

  CameraMount(double behind, double height, double pitch) {
    this.behind = behind;
    this.height = height;
    this.pitch = pitch;
  }

  public CameraMount next() {
    return ALL.get((ALL.indexOf(this) + 1) % ALL.size());
  }
}
