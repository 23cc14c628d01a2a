package dev.weft.simcore.isa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ff010113 | addi sp, sp, -16
          00853583 | ld a1, 8(a0)
          00a13427 | fsd fa0, 8(sp)
          fe051ee3 | bne a0, zero, 0xffc
          123452b7 | lui t0, 0x12345
          c2051553 | fcvt.w.d a0, fa0, rtz
          6ac5f543 | fmadd.d fa0, fa1, fa2, fa3
          00b6252f | amoadd.w a0, a1, (a2)
          0020d573 | csrrwi a0, 0x2, 1
          00000073 | ecall
          8082     | jalr zero, 0(ra)
          0000     | .half 0x0000
          """)
  void disassembles(String hex, String text) {
    assertThat(decode(hex).disassemble(0x1000)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "000000ef, true, false", // jal ra
    "000002ef, true, false", // jal t0
    "0000006f, false, false", // j
    "00008067, false, true", // ret
    "00050067, false, false", // jr a0
    "000500e7, true, false", // jalr ra, a0
    "000080e7, true, false", // jalr ra, ra
    "000280e7, true, true" // jalr ra, t0
  })
  void followsTheManualsHintsForTheReturnStack(String hex, boolean call, boolean isReturn) {
    assertThat(decode(hex).isCall()).isEqualTo(call);
    assertThat(decode(hex).isReturn()).isEqualTo(isReturn);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0000", // all zeros
        "0004", // c.addi4spn of 0
        "2001", // c.addiw to x0
        "6101", // c.addi16sp of 0
        "6501", // c.lui of 0
        "4002", // c.lwsp to x0
        "6002", // c.ldsp to x0
        "8002", // c.jr x0
        "0200101b", // slliw by 32
        "02005053", // fadd.d with rounding mode 5
        "1015252f", // lr.w with an rs2
        "ffffffff"
      })
  void reservedEncodingsAreIllegal(String hex) {
    assertThat(decode(hex).opClass()).isEqualTo(OpClass.ILLEGAL);
  }

  @Test
  void noTwoOpcodesShareAnEncoding() {
    for (Opcode one : Opcode.values()) {
      for (Opcode other : Opcode.values()) {
        int common = one.format().mask() & other.format().mask();
        assertThat(((one.match() ^ other.match()) & common) == 0).isEqualTo(one == other);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0ec5d533, 7, 0, 0", // czero.eqz a0, a1, a2
    "0ec5d533, 7, -4294967296, 7",
    "0ec5f533, 7, 0, 7", // czero.nez a0, a1, a2
    "0ec5f533, 7, -4294967296, 0"
  })
  void conditionalZeroFollowsTheManual(String hex, long value, long condition, long result) {
    assertThat(Semantics.integer(decode(hex), 0, value, condition)).isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource({"0x10000000000, 32", "0x10000000100, 8"})
  void ctzwIgnoresTheUpperWord(long value, long count) {
    assertThat(Semantics.integer(decode("6015151b"), 0, value, 0)).isEqualTo(count);
  }

  @Test
  void wrongPathsMayComputeAnyBitsWithAnyRoundingMode() {
    Random random = new Random(1);
    FloatUnit counting = new FloatUnit();
    FloatUnit saturated = new FloatUnit();
    saturated.setFlags(FloatUnit.ALL_FLAGS);
    int computed = 0;
    while (computed < 5000) {
      Instruction in = Decoder.decode(random.nextInt() & ~0x2C | 0x43);
      if (in.opClass().name().startsWith("FP")) {
        long[] values = random.longs(3).toArray();
        int frm = random.nextInt(8);
        counting.setFlags(0);
        assertThat(saturated.execute(in, values[0], values[1], values[2], frm))
            .as(in.disassemble(0))
            .isEqualTo(counting.execute(in, values[0], values[1], values[2], frm));
        computed++;
      }
    }
  }

  private static Instruction decode(String hex) {
    return Decoder.decode(Integer.parseUnsignedInt(hex, 16));
  }
}
