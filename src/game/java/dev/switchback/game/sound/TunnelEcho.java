package dev.switchback.game.sound;

import static dev.switchback.game.sound.dsp.Signal.BLOCK;
import static dev.switchback.support.Maths.clamp;

import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.game.sound.dsp.Delay;
import dev.switchback.game.sound.dsp.Filter;
import dev.switchback.game.sound.dsp.Reverb;
import dev.switchback.game.sound.dsp.Signal;
import dev.switchback.game.sound.dsp.SmoothedValue;

/**
 * The echo in a tunnel. Sound from the middle returns from a wall after travelling the tunnel's
 * width, and then bounces from wall to wall as a flutter echo. A reverb stands for the tunnel's
 * length.
 */
final class TunnelEcho {
  private static final double NARROWEST_METRES = 3;
  private static final double WIDEST_METRES = 80;
  private static final double WALL_GAIN = 0.5;
  private static final double WALL_CUT_OFF_HERTZ = 4000;
  private static final double REVERB_GAIN = 0.7;
  private static final double REVERB_SECONDS = 1.7;

  /** It runs on this long after the exit, until the reverb has died away. */
  private static final int TAIL_BLOCKS = (int) (2 * REVERB_SECONDS / Signal.BLOCK_SECONDS);

  private final SmoothedValue send = new SmoothedValue(0.06);
  private final Delay left = new Delay(samples(WIDEST_METRES));
  private final Delay right = new Delay(samples(WIDEST_METRES));
  private final Filter leftWall = new Filter().tune(WALL_CUT_OFF_HERTZ, Filter.FLAT);
  private final Filter rightWall = new Filter().tune(WALL_CUT_OFF_HERTZ, Filter.FLAT);
  private final Reverb reverb = new Reverb(REVERB_SECONDS);
  private final float[] toReverb = new float[BLOCK];
  private volatile int wantedDelay = 1;
  private int delay = 1;
  private int tail;

  private static int samples(double metres) {
    return (int) Math.round(metres / Spatialiser.SPEED_OF_SOUND * Signal.RATE);
  }

  /** Puts the listener between walls that are {@code width} metres apart. */
  void enter(double width) {
    wantedDelay = samples(clamp(width, NARROWEST_METRES, WIDEST_METRES));
    send.set(1);
  }

  void leave() {
    send.set(0);
  }

  /** Adds the echo of what is on a bus to it. */
  void echo(Bus bus) {
    double before = send.value();
    double share = send.next();
    tail = share > 0 ? TAIL_BLOCKS : Math.max(0, tail - 1);
    if (tail == 0) {
      return;
    }
    // Changing the delay while it is sounding would click.
    delay = before == 0 && share > 0 ? wantedDelay : delay;
    for (int i = 0; i < BLOCK; i++) {
      double fromLeft = WALL_GAIN * leftWall.low(left.read(delay));
      double fromRight = WALL_GAIN * rightWall.low(right.read(delay));
      left.write(share * bus.left[i] + fromRight);
      right.write(share * bus.right[i] + fromLeft);
      toReverb[i] = (float) (REVERB_GAIN * (fromLeft + fromRight));
      bus.left[i] += (float) fromLeft;
      bus.right[i] += (float) fromRight;
    }
    reverb.add(toReverb, bus);
  }
}
