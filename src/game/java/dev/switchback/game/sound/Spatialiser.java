package dev.switchback.game.sound;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.support.Maths;

/** The gain, pan and Doppler shift of one car as heard from another. It is mutable and reused. */
final class Spatialiser {
  /** Metres a second. */
  static final double SPEED_OF_SOUND = 343;

  /** A car that is nearer than this gets no louder. */
  static final double FULL_GAIN_METRES = 7;

  static final double AUDIBLE_METRES = 110;

  /** The pan of a car that is straight to one side of the listener. */
  static final double WIDEST_PAN = 0.85;

  double metres;
  double gain;
  double pan;

  /** The factor on its pitch. */
  double doppler;

  /** Works out all four fields in the road's own coordinates, and returns this. */
  Spatialiser set(World world, SimCar listener, SimCar source) {
    double ahead = world.gap(listener.distance(), source.distance());
    double right = source.offset() - listener.offset();
    metres = Math.max(1, Maths.length(ahead, right));
    gain =
        FULL_GAIN_METRES
            / Math.max(FULL_GAIN_METRES, metres)
            * smoothstep(AUDIBLE_METRES, AUDIBLE_METRES / 2, metres);
    pan = WIDEST_PAN * right / metres;
    double approaching = (listener.along() * ahead + listener.across() * right) / metres;
    double receding = (source.along() * ahead + source.across() * right) / metres;
    doppler = (SPEED_OF_SOUND + approaching) / (SPEED_OF_SOUND + receding);
    return this;
  }
}
