package dev.switchback.course.land;

import dev.switchback.course.biome.Landform;
import dev.switchback.road.built.LandShape;
import java.util.Arrays;

/**
 * A shape's cross-section, for any height. All have the same number of points, so that one turns
 * into another point by point.
 */
public final class Template {
  /** What a car meets where the level ground ends. */
  public enum Foot {
    OPEN,
    SOLID,
    RAILED
  }

  // Each row has a figure for every point beyond the foot. The first row is in metres, and
  // the others are multiples of the landform's height:
  //   metres    how far out from the foot the point lies
  //   out       how much further out it lies
  //   up        how far above the road it lies; the ground between two points at -1 is the floor
  //   outNoise  the most that noise pushes it out
  //   upNoise   the most that noise pushes it up or down
  private static final Template PLAIN =
      new Template(
          Foot.OPEN,
          "2.5  5    8    12   16   24   34   52   76   120  175  270  420  900",
          "0    0    0    0    0    0    0    0    0    0    0    0    0    0",
          "0    0    0    0    0    0    0    .02  .06  .16  .35  .7   1.1  .4",
          "0    0    0    0    0    0    0    0    0    0    0    0    0    0",
          "0    0    0    0    0    .01  .02  .05  .12  .3   .6   1    1.4  .4");
  private static final Template BANK =
      new Template(
          Foot.OPEN,
          "3    6    10   14   19   27   38   56   80   125  180  270  420  900",
          "0    0    0    0    0    0    0    0    0    0    0    0    0    0",
          ".02  .06  .14  .24  .36  .54  .76  1    1.2  1.6  2.1  2.8  3.2  1",
          "0    0    0    0    0    0    0    0    0    0    0    0    0    0",
          ".01  .03  .06  .1   .15  .24  .36  .55  .8   1.1  1.4  1.8  2    .6");
  private static final Template DALE =
      new Template(
          Foot.OPEN,
          "3    6    10   14   19   27   38   56   80   125  180  270  420  900",
          "0    0    0    0    0    0    0    0    0    0    0    0    0    0",
          "-.02 -.06 -.12 -.2  -.3  -.45 -.62 -.85 -.9  -.4  .6   2    3.2  1",
          "0    0    0    0    0    0    0    0    0    0    0    0    0    0",
          "0    .01  .02  .04  .06  .1   .15  .25  .4   .6   .9   1.3  1.8  .6");
  private static final Template HILLSIDE =
      new Template(
          Foot.SOLID,
          ".3   .6   1    2    3    6    12   24   44   84   140  230  400  900",
          ".03  .07  .16  .27  .38  .55  .75  1    1.2  1.3  1.3  1.3  1.3  0",
          ".05  .11  .18  .25  .33  .47  .66  1    1.45 2.1  2.7  3.3  3.4  1",
          ".07  .12  .16  .19  .21  .26  .3   .36  .4   .4   .4   .4   .4   0",
          ".04  .06  .08  .1   .13  .2   .3   .45  .7   1    1.3  1.6  1.9  .5");
  private static final Template CUTTING =
      new Template(
          Foot.SOLID,
          ".1   .3   .6   2    6    14   26   46   74   120  180  280  430  900",
          ".06  .14  .26  .36  .4   .4   .4   .4   .4   .4   .4   .4   .4   0",
          ".3   .62  .92  1.05 1.2  1.5  2.1  3.3  5    8    11   15   17   5",
          ".2   .3   .38  .45  .6   .9   1.4  2.4  3.5  5    5    5    5    0",
          ".12  .18  .22  .26  .3   .6   1.2  2.6  4.6  7    9    12   13   2");
  private static final Template CLIFF =
      new Template(
          Foot.SOLID,
          ".2   .4   .6   .8   1    6    15   34   62   110  170  270  420  900",
          "0    .01  .03  .07  .14  .24  .3   .3   .3   .3   .3   .3   .3   0",
          ".12  .29  .48  .69  .9   1.02 1.14 1.42 1.8  2.4  2.9  3.3  3.2  .8",
          ".16  .27  .34  .38  .4   .4   .4   .4   .4   .4   .4   .4   .4   0",
          ".09  .12  .15  .19  .26  .3   .32  .4   .55  .8   1    1.3  1.5  .4");
  private static final Template TERRACES =
      new Template(
          Foot.SOLID,
          ".2   .4   .6   .8   1    6    8    30   36   100  170  270  420  900",
          ".06  .06  .07  .09  .1   .16  .18  .3   .3   .3   .3   .3   .3   0",
          ".07  .24  .33  .54  .68  .72  1.1  1.16 1.7  1.75 1.8  1.9  1.8  .5",
          ".12  .27  .29  .33  .35  .4   .44  .7   .7   .7   .7   .7   .7   0",
          ".05  .03  .03  .04  .07  .07  .16  .18  .4   .4   .4   .5   .8   .3");
  private static final Template BEACH =
      new Template(
          Foot.SOLID,
          ".6   1.2  1.8  2.4  3    4.5  6.5  24   60   110  175  270  420  900",
          "0    0    0    0    0    0    0    0    0    0    0    0    0    0",
          "-.1  -.22 -.36 -.5  -.66 -1   -1   -1   -1   -1   -1   -1   -1   -1",
          "0    .2   .4   .6   1    2    3    6    9    9    0    0    0    0",
          "0    0    0    0    0    0    0    0    0    0    0    0    0    0");
  private static final Template DROP =
      new Template(
          Foot.RAILED,
          ".8   1.2  1.5  2    2.5  7    11   34   72   125  190  290  440  900",
          ".03  .09  .16  .26  .38  .55  .55  .55  .55  .55  .55  .55  .55  0",
          "-.04 -.18 -.36 -.57 -.79 -1   -1   -1   -1   -1   -1   -1   -1   -1",
          ".03  .1   .17  .24  .32  .42  .5   .6   .7   .7   .7   .7   .7   0",
          ".02  .05  .07  .08  .08  0    0    0    0    0    0    0    0    0");
  private static final Template VALLEY =
      new Template(
          Foot.RAILED,
          "1    2    3    4    5    8    14   30   75   140  215  310  440  900",
          ".03  .08  .15  .24  .35  .52  .75  1    1    1    1    1    1    0",
          "-.03 -.09 -.18 -.28 -.4  -.58 -.8  -1   -1   -1   -.9  -.55 -.1  -.7",
          ".02  .04  .07  .1   .13  .17  .22  .3   .3   .3   .3   .3   .3   0",
          ".01  .02  .04  .05  .06  .07  .08  0    0    0    .15  .6   1.1  .3");
  private static final Template GORGE =
      new Template(
          Foot.RAILED,
          ".8   1.2  1.5  2    2.5  7    9    30   42   66   110  200  380  900",
          ".03  .08  .15  .24  .34  .5   .5   .5   .5   .5   .5   .5   .5   0",
          "-.04 -.18 -.36 -.57 -.79 -1   -1   -1   -.1  .85  1.8  3    3.6  1",
          ".03  .08  .13  .18  .22  .3   .3   .3   .5   .6   .6   .6   .6   0",
          ".02  .05  .07  .08  .08  0    0    0    .3   .5   .7   1    1.4  .4");
  private static final Template VIADUCT =
      new Template(
          Foot.RAILED,
          "2.5  5    8    12   16   24   34   52   76   120  175  270  420  900",
          "0    0    0    0    0    0    0    0    0    0    0    0    0    0",
          "-1   -1   -1   -1   -1   -1   -1   -1   -1   -1   -1   -1   -1   -1",
          "0    0    0    0    0    0    0    0    0    0    0    0    0    0",
          "0    0    0    0    0    0    0    0    0    0    0    0    0    0");

  private static final Template STEPS =
      new Template(
          Foot.SOLID,
          ".5   7    7.8  17   18   31   32.4 52   54   86   89   150  330  900",
          "0    0    0    0    0    0    0    0    0    0    0    0    0    0",
          ".05  .08  .17  .23  .35  .45  .6   .77  1    1.25 1.55 2.1  4.5  1.5",
          ".03  .1   .1   .16  .16  .22  .22  .3   .3   .4   .4   .4   .4   0",
          "0    0    0    0    0    0    0    0    0    0    0    .4   2    .5");
  private static final Template PADDIES =
      new Template(
          Foot.RAILED,
          "2    16   17   36   37.5 58   60   84   86.5 118  122  190  400  900",
          "0    0    0    0    0    0    0    0    0    0    0    0    0    0",
          "-.3  -.3  -.25 -.25 -.15 -.13 0    .08  .27  .45  .72  1.3  4    1.5",
          "0    .2   .2   .3   .3   .36  .36  .4   .4   .5   .5   .5   .5   0",
          "0    0    0    0    0    0    0    0    0    0    0    .3   2    .5");

  public final Foot foot;

  /** The rows of the table, with a value for each point. */
  final double[] metres, out, up, outNoise, upNoise;

  /** The first point of the floor; past the last if there is none. */
  public final int floor;

  private Template(
      Foot foot, String metres, String out, String up, String outNoise, String upNoise) {
    this.foot = foot;
    this.metres = figures(metres);
    this.out = figures(out);
    this.up = figures(up);
    this.outNoise = figures(outNoise);
    this.upNoise = figures(upNoise);
    if (this.up[Profile.FOOT + 1] == -1) {
      // The floor passes under the road.
      Arrays.fill(this.up, -1);
    }
    int first = 0;
    while (first < Profile.POINTS && this.up[first] > -1) {
      first++;
    }
    floor = first;
  }

  private static double[] figures(String line) {
    return Arrays.stream(("0 0 " + line).split(" +", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  public static Template of(LandShape shape) {
    return switch (shape) {
      case PLAIN -> PLAIN;
      case BANK -> BANK;
      case DALE -> DALE;
      case HILLSIDE -> HILLSIDE;
      case CUTTING -> CUTTING;
      case CLIFF -> CLIFF;
      case TERRACES -> TERRACES;
      case BEACH -> BEACH;
      case DROP -> DROP;
      case VALLEY -> VALLEY;
      case GORGE -> GORGE;
      case VIADUCT -> VIADUCT;
      case STEPS -> STEPS;
      case PADDIES -> PADDIES;
    };
  }

  boolean hasFloor() {
    return floor < Profile.POINTS;
  }

  /** Whether a landform has water on a strip. */
  public static boolean isWet(Landform form, int strip) {
    return form.wet() && of(form.shape()).isFloor(strip);
  }

  private boolean isFloor(int strip) {
    return up[strip] == -1 && up[Math.min(strip + 1, Profile.POINTS - 1)] == -1;
  }

  /** See {@link Profile#level}. */
  double level(int point) {
    return !hasFloor() ? 0 : point >= floor ? 1 : -up[point];
  }
}
