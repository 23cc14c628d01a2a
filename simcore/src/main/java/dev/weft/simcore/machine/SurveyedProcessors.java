package dev.weft.simcore.machine;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The renaming structures in Table 1 of Sima's "The Design Space of Register Renaming Techniques",
 * each on the default machine's caches, predictor and units. An x86 operation counts as a RISC-V
 * instruction, and a number of buffers that the table lacks is the ROB's.
 */
final class SurveyedProcessors {
  /** The settings of the columns between a preset's name and its processor's. */
  private static final List<String> COLUMNS =
      List.of(
          "rename.storage",
          "registers.intRename",
          "registers.fpRename",
          "width",
          "iq.entries",
          "rob.entries",
          "rename.mapping",
          "registers.read");

  static final List<Preset> ALL =
      """
      ppc603      rename-register-file   5   4  3   3   5 associative-map read-at-dispatch PowerPC 603
      ppc604      rename-register-file  12   8  4  12  16 associative-map read-at-dispatch PowerPC 604
      ppc620      rename-register-file   8   8  4  15  16 associative-map read-at-dispatch PowerPC 620
      power3      rename-register-file  16  24  4  20  32 associative-map read-at-issue    Power3
      r10000      merged-file           32  32  4  48  32 map-table       read-at-issue    MIPS R10000
      r12000      merged-file           32  32  4  48  48 map-table       read-at-issue    MIPS R12000
      alpha21264  merged-file           48  41  4  35  80 map-table       read-at-issue    Alpha 21264
      pa8000      rename-register-file  56  56  4  56  56 associative-map read-at-issue    PA 8000
      pm1         merged-file           38  24  4  36  62 map-table       read-at-issue    PM1
      pentium-pro rob-renaming          40  40  3  20  40 map-table       read-at-issue    Pentium Pro
      pentium-ii  rob-renaming          40  40  3  20  40 map-table       read-at-issue    Pentium II
      k5          rob-renaming          16  16  4  11  16 map-table       read-at-dispatch AMD K5
      k6          dris-renaming         24  24  3  24  24 map-table       read-at-issue    AMD K6
      m3          merged-file           32  32  3  56  32 map-table       read-at-issue    M3
      """
          .lines()
          .map(SurveyedProcessors::parse)
          .toList();

  private SurveyedProcessors() {}

  private static Preset parse(String line) {
    String[] cells = line.split(" +", COLUMNS.size() + 2);
    String changes =
        IntStream.range(0, COLUMNS.size())
            .mapToObj(column -> COLUMNS.get(column) + "=" + cells[column + 1])
            .collect(Collectors.joining(" "));
    return Preset.of(
        cells[0],
        "The window and renaming of the " + cells[cells.length - 1] + ", and nothing else of it.",
        changes);
  }
}
