package dev.switchback.game.view;

import dev.switchback.sim.rules.CarType;
import java.util.List;

/** The paints that a player may choose. Livery numbers count through them, so add at the end. */
public enum Paint {
  /** Each car's own. */
  FACTORY(0, 0),
  SCARLET(0xfff5222d, 0xfff4f6ff),
  TANGERINE(0xffff7a1a, 0xff23283c),
  LEMON(0xffffe12e, 0),
  VIPER(0xff7ed321, 0xff23283c),
  EMERALD(0xff0c8a52, 0xffffd23c),
  LAGOON(0xff19d3c5, 0),
  COBALT(0xff2447e0, 0xfff4f6ff),
  AMETHYST(0xff9a3cf0, 0),
  FLAMINGO(0xffff6fb0, 0xff35e0ff),
  PEARL(0xfff4f6ff, 0),
  MIDNIGHT(0xff2c3148, 0xffffc21a),
  /** This and the next two are won in cups; see {@link PrizePaints}. */
  MIRAGE(PrizePaints.MIRAGE.get(0), 0xfff4f6ff),
  NEON(0xff3a2a86, 0xff25e8ff),
  GOLD(0xfff0b020, 0xffffeeb0);

  public static final List<Paint> ALL = List.of(values());

  private static final Livery RED = new Livery(0xfff5222d, 0);
  private static final Livery YELLOW = new Livery(0xffffd21f, 0);
  private static final Livery ORANGE = new Livery(0xffff6a13, 0);
  private static final Livery RALLY = new Livery(0xfff4f6ff, 0xff2f6bff);
  private static final Livery GREEN = new Livery(0xff2fd05a, 0xffffe12e);
  private static final Livery SILVER = new Livery(0xffc4cce0, 0xffe81e5a);

  private static final List<Livery> LIVERIES =
      ALL.stream().map(paint -> new Livery(paint.body, paint.stripes)).toList();

  private final int body, stripes;

  Paint(int body, int stripes) {
    this.body = body;
    this.stripes = stripes;
  }

  public Livery on(CarType type) {
    if (this != FACTORY) {
      return LIVERIES.get(ALL.indexOf(this));
    }
    return switch (type) {
      case COMET -> RED;
      case VIXEN -> YELLOW;
      case BRUTE -> ORANGE;
      case DINGO -> RALLY;
      case GECKO -> GREEN;
      case ZENITH -> SILVER;
    };
  }
}
