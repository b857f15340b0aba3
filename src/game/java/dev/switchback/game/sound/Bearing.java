package dev.switchback.game.sound;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.sim.Car;
import dev.switchback.sim.World;
import dev.switchback.support.Maths;

/** How one car is heard from another. It is set again and again, so that nothing is allocated. */
final class Bearing {
  /** Metres a second. */
  static final double SPEED_OF_SOUND = 343;

  /** In metres: a car is no louder for being nearer than the first, or heard beyond the second. */
  static final double NEAR = 7, REACH = 110;

  /** A car that is level with the listener is heard this far to the side. */
  static final double WIDEST_PAN = 0.85;

  double metres, gain, pan, doppler;

  /** Works it out, in the road's own coordinates, and returns this. */
  Bearing set(World world, Car listener, Car source) {
    double ahead = world.gap(listener.distance(), source.distance());
    double right = source.offset() - listener.offset();
    metres = Math.max(1, Maths.length(ahead, right));
    gain = NEAR / Math.max(NEAR, metres) * smoothstep(REACH, REACH / 2, metres);
    pan = WIDEST_PAN * right / metres;
    double approaching = (listener.along() * ahead + listener.across() * right) / metres;
    double receding = (source.along() * ahead + source.across() * right) / metres;
    doppler = (SPEED_OF_SOUND + approaching) / (SPEED_OF_SOUND + receding);
    return this;
  }
}
