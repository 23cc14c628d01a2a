package dev.weft.simcore.mechanism;

import java.util.List;

/**
 * What a plug-in implements, in a public class with a public constructor that takes nothing. Its
 * jar names that class in {@code META-INF/services/dev.weft.simcore.mechanism.MechanismProvider}.
 */
public interface MechanismProvider {
  /** The mechanisms to add to the catalogue. It is called once, when Weft starts. */
  List<Mechanism> mechanisms();
}
