package dev.frisket.app;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;

/**
 * Makes the signals that would kill the JVM outright stop it in order, as it does by itself for
 * SIGINT, SIGTERM and SIGHUP. Its shutdown hooks then delete the pictures that are half written.
 * Java has no standard API for this, so {@code sun.misc.Signal} is used where the runtime has it.
 */
final class Signals {
  /** These end a process by default, and are neither raised by a fault nor used by the JVM. */
  private static final List<String> FATAL =
      List.of("ABRT", "ALRM", "IO", "PROF", "PWR", "STKFLT", "USR1", "VTALRM", "XCPU");

  /** Shells report a process that a signal has ended by this plus the signal's number. */
  private static final int SIGNAL_STATUS = 128;

  private Signals() {}

  /** Handles each such signal that this system has, unless it is ignored or handled already. */
  static void exitOnFatalOnes() {
    try {
      Class<?> signalType = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      for (String name : FATAL) {
        exitOn(name, signalType, handlerType);
      }
    } catch (ReflectiveOperationException missing) {
      // Without the module jdk.unsupported, only the JVM's own three signals are handled.
    }
  }

  private static void exitOn(String name, Class<?> signalType, Class<?> handlerType)
      throws ReflectiveOperationException {
    try {
      Object signal = signalType.getConstructor(String.class).newInstance(name);
      int status = SIGNAL_STATUS + (int) signalType.getMethod("getNumber").invoke(signal);
      InvocationHandler exit =
          (proxy, method, arguments) -> {
            System.exit(status);
            return null;
          };
      Object handler =
          Proxy.newProxyInstance(
              Signals.class.getClassLoader(), new Class<?>[] {handlerType}, exit);
      Method handle = signalType.getMethod("handle", signalType, handlerType);
      Object earlier = handle.invoke(null, signal, handler);
      if (earlier != handlerType.getField("SIG_DFL").get(null)) {
        handle.invoke(null, signal, earlier);
      }
    } catch (InvocationTargetException unavailable) {
      // This system has no such signal, or the JVM keeps it for itself.
    }
  }
}
