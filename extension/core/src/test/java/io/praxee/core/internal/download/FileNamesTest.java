package io.praxee.core.internal.download;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.core.internal.http.PercentCoding;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FileNamesTest {
  private static void expect(boolean inline, String name, String header) {
    assertThat(FileNames.disposition(inline, name)).isEqualTo(header);
  }

  @Test
  void namesAreWrittenAsRailsWritesThem() {
    expect(
        false,
        "payslip-03.pdf",
        "attachment; filename=\"payslip-03.pdf\"; filename*=UTF-8''payslip-03.pdf");
    expect(
        true,
        "floor plan (v2).png",
        "inline; filename=\"floor plan %28v2%29.png\"; filename*=UTF-8''floor%20plan%20%28v2%29.png");
    expect(
        false,
        "the \"final\" draft.docx",
        "attachment; filename=\"the %22final%22 draft.docx\"; filename*=UTF-8''the%20%22final%22%20draft.docx");
    expect(
        false,
        "Größenübersicht.xlsx",
        "attachment; filename=\"Grossenubersicht.xlsx\"; filename*=UTF-8''Gr%C3%B6%C3%9Fen%C3%BCbersicht.xlsx");
    expect(
        false,
        "請求書.pdf",
        "attachment; filename=\"%3F%3F%3F.pdf\"; filename*=UTF-8''%E8%AB%8B%E6%B1%82%E6%9B%B8.pdf");
    expect(
        true,
        "beach 🏖.jpg",
        "inline; filename=\"beach %3F.jpg\"; filename*=UTF-8''beach%20%F0%9F%8F%96.jpg");
    expect(
        false,
        "2024/q1\\sales.csv",
        "attachment; filename=\"2024%2Fq1%5Csales.csv\"; filename*=UTF-8''2024%2Fq1%5Csales.csv");
    expect(
        false,
        "R&D+ops,#1.zip",
        "attachment; filename=\"R%26D+ops%2C#1.zip\"; filename*=UTF-8''R&D+ops%2C#1.zip");
    expect(
        false,
        "two\r\nlines.txt",
        "attachment; filename=\"two%0D%0Alines.txt\"; filename*=UTF-8''two%0D%0Alines.txt");
    expect(true, "", "inline");
  }

  @Test
  void anyNameGivesASafeHeaderThatReadsBack() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      String name =
          random
              .ints(1 + random.nextInt(12), 0, random.nextBoolean() ? 200 : 0xD000)
              .mapToObj(Character::toString)
              .collect(Collectors.joining());
      String header = FileNames.disposition(false, name);
      assertThat(header)
          .matches(
              "attachment; filename=\"[ -~&&[^\";\\\\]]*\"; filename[*]=UTF-8''[!-~&&[^\";]]+");
      assertThat(PercentCoding.decode(header.substring(header.indexOf("''") + 2))).isEqualTo(name);
    }
  }
}
