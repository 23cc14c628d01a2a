package dev.weft.simcore.linux;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;

/** Says what a file is when it is not a RISC-V program, from the mistakes that people make. */
final class ForeignFiles {
  private static final int SAMPLE = 512;

  private record Signature(int offset, String magic, String kind) {}

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature(0, "#!", "a script"),
          new Signature(0, "!<arch>", "an archive (a static library)"),
          new Signature(0, "MZ", "a Windows program"),
          new Signature(0, "\u00cf\u00fa\u00ed\u00fe", "a macOS program"),
          new Signature(0, "\u00ca\u00fe\u00ba\u00be", "a macOS program or a Java class"),
          new Signature(0, "\0asm", "a WebAssembly module"),
          new Signature(0, "BC\u00c0\u00de", "LLVM bitcode"),
          new Signature(0, "PK\3\4", "a zip archive, which must be unpacked first"),
          new Signature(0, "\u001f\u008b", "compressed with gzip, and must be unpacked first"),
          new Signature(0, "\u00fd7zXZ", "compressed with xz, and must be unpacked first"),
          new Signature(0, "(\u00b5/\u00fd", "compressed with zstd, and must be unpacked first"),
          new Signature(257, "ustar", "a tar archive, which must be unpacked first"),
          new Signature(0, "version https://git-lfs", "a Git LFS pointer (run git lfs pull)"));

  private ForeignFiles() {}

  static String describe(byte[] bytes) {
    if (bytes.length == 0) {
      return "empty";
    }
    String start = new String(bytes, 0, Math.min(bytes.length, SAMPLE), ISO_8859_1);
    for (Signature signature : SIGNATURES) {
      if (start.startsWith(signature.magic, signature.offset)) {
        return signature.kind;
      }
    }
    boolean text = start.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c));
    return text ? "text, perhaps source code" : "not an ELF file";
  }

  static String machine(int number) {
    return switch (number) {
      case 3 -> "x86 (32-bit)";
      case 8 -> "MIPS";
      case 20, 21 -> "PowerPC";
      case 22 -> "IBM Z";
      case 2, 43 -> "SPARC";
      case 40 -> "ARM (32-bit)";
      case 62 -> "x86-64";
      case 183 -> "ARM64 (AArch64)";
      case 258 -> "LoongArch";
      case 0x9026 -> "Alpha";
      default -> "machine number " + number;
    };
  }
}
