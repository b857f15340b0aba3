package dev.switchback.game.sound;

import static dev.switchback.game.sound.dsp.Signal.BLOCK;
import static dev.switchback.support.Maths.clamp;

import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.game.sound.dsp.Delay;
import dev.switchback.game.sound.dsp.Filter;
import dev.switchback.game.sound.dsp.Glide;
import dev.switchback.game.sound.dsp.Reverb;
import dev.switchback.game.sound.dsp.Signal;

/**
 * The echo under a roof. From the middle, sound is back from a wall once it has gone the tunnel's
 * width, and then flutters from wall to wall; a reverb stands for the tunnel's length.
 */
final class Tunnel {
  private static final double NARROWEST = 3, WIDEST = 80;
  private static final double REFLECTION = 0.5, WALL_HERTZ = 4000;
  private static final double RING = 0.7, RING_SECONDS = 1.7;

  /** It runs on for so many blocks after the exit, until the ring has died away. */
  private static final int TAIL = (int) (2 * RING_SECONDS / Signal.BLOCK_SECONDS);

  private final Glide cover = new Glide(0.06);
  private final Delay left = new Delay(samples(WIDEST)), right = new Delay(samples(WIDEST));
  private final Filter leftWall = new Filter().tune(WALL_HERTZ, Filter.FLAT);
  private final Filter rightWall = new Filter().tune(WALL_HERTZ, Filter.FLAT);
  private final Reverb ring = new Reverb(RING_SECONDS);
  private final float[] toRing = new float[BLOCK];
  private volatile int wantedDelay = 1;
  private int delay = 1, tail;

  private static int samples(double metres) {
    return (int) Math.round(metres / Bearing.SPEED_OF_SOUND * Signal.RATE);
  }

  /** Puts the listener between walls so many metres apart. */
  void enter(double width) {
    wantedDelay = samples(clamp(width, NARROWEST, WIDEST));
    cover.set(1);
  }

  void leave() {
    cover.set(0);
  }

  /** Adds the echo of what is on a bus to it. */
  void echo(Bus bus) {
    double before = cover.value();
    double share = cover.next();
    tail = share > 0 ? TAIL : Math.max(0, tail - 1);
    if (tail == 0) {
      return;
    }
    // To move the walls while they ring would click.
    delay = before == 0 && share > 0 ? wantedDelay : delay;
    for (int i = 0; i < BLOCK; i++) {
      double fromLeft = REFLECTION * leftWall.low(left.read(delay));
      double fromRight = REFLECTION * rightWall.low(right.read(delay));
      left.write(share * bus.left[i] + fromRight);
      right.write(share * bus.right[i] + fromLeft);
      toRing[i] = (float) (RING * (fromLeft + fromRight));
      bus.left[i] += (float) fromLeft;
      bus.right[i] += (float) fromRight;
    }
    ring.add(toRing, bus);
  }
}
