package dev.switchback.game.vehicle;

/**
 * Hands out the mesh of each model.
 *
 * <p>Each mesh has a class of its own, so the JVM builds it once, on first use, without locks here.
 */
final class Garage {
  private Garage() {}

  static Mesh mesh(VehicleModel model) {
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
    static final Mesh MESH = Blueprint.load(VehicleModel.COMET);
  }

  private static final class Vixen {
    static final Mesh MESH = Blueprint.load(VehicleModel.VIXEN);
  }

  private static final class Brute {
    static final Mesh MESH = Blueprint.load(VehicleModel.BRUTE);
  }

  private static final class Dingo {
    static final Mesh MESH = Blueprint.load(VehicleModel.DINGO);
  }

  private static final class Gecko {
    static final Mesh MESH = Blueprint.load(VehicleModel.GECKO);
  }

  private static final class Zenith {
    static final Mesh MESH = Blueprint.load(VehicleModel.ZENITH);
  }

  private static final class Hatchback {
    static final Mesh MESH = Blueprint.load(VehicleModel.HATCHBACK);
  }

  private static final class Saloon {
    static final Mesh MESH = Blueprint.load(VehicleModel.SALOON);
  }

  private static final class Pickup {
    static final Mesh MESH = Blueprint.load(VehicleModel.PICKUP);
  }

  private static final class Van {
    static final Mesh MESH = Blueprint.load(VehicleModel.VAN);
  }

  private static final class Lorry {
    static final Mesh MESH = Blueprint.load(VehicleModel.LORRY);
  }

  private static final class Bus {
    static final Mesh MESH = Blueprint.load(VehicleModel.BUS);
  }
}
