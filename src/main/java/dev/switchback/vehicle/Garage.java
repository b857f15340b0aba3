package dev.switchback.vehicle;

/**
 * Hands out the mesh of each model.
 *
 * <p>Each mesh has a class of its own, so the JVM builds it once, on first use, without locks here.
 */
final class Garage {
  private Garage() {}

  static Mesh mesh(Bodywork model) {
    return switch (model) {
      case COMET -> Comet.MESH;
      case VIXEN -> Vixen.MESH;
      case BRUTE -> Brute.MESH;
      case DINGO -> Dingo.MESH;
      case GECKO -> Gecko.MESH;
      case ZENITH -> Zenith.MESH;
      case HATCHBACK -> Hatchback.MESH;
      case SALOON -> Saloon.MESH;
      case PICKUP -> Pickup.MESH;
      case VAN -> Van.MESH;
      case LORRY -> Lorry.MESH;
      case BUS -> Bus.MESH;
    };
  }

  private static final class Comet {
    static final Mesh MESH = Blueprint.load(Bodywork.COMET);
  }

  private static final class Vixen {
    static final Mesh MESH = Blueprint.load(Bodywork.VIXEN);
  }

  private static final class Brute {
    static final Mesh MESH = Blueprint.load(Bodywork.BRUTE);
  }

  private static final class Dingo {
    static final Mesh MESH = Blueprint.load(Bodywork.DINGO);
  }

  private static final class Gecko {
    static final Mesh MESH = Blueprint.load(Bodywork.GECKO);
  }

  private static final class Zenith {
    static final Mesh MESH = Blueprint.load(Bodywork.ZENITH);
  }

  private static final class Hatchback {
    static final Mesh MESH = Blueprint.load(Bodywork.HATCHBACK);
  }

  private static final class Saloon {
    static final Mesh MESH = Blueprint.load(Bodywork.SALOON);
  }

  private static final class Pickup {
    static final Mesh MESH = Blueprint.load(Bodywork.PICKUP);
  }

  private static final class Van {
    static final Mesh MESH = Blueprint.load(Bodywork.VAN);
  }

  private static final class Lorry {
    static final Mesh MESH = Blueprint.load(Bodywork.LORRY);
  }

  private static final class Bus {
    static final Mesh MESH = Blueprint.load(Bodywork.BUS);
  }
}
