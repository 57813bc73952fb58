#include "support/chinese_page.hpp"
#include "support/loaded.hpp"
#include "support/scratch.hpp"

#include <com/sun/star/awt/FontFamily.hpp>
#include <com/sun/star/awt/FontPitch.hpp>
#include <com/sun/star/awt/FontSlant.hpp>
#include <com/sun/star/awt/FontStrikeout.hpp>
#include <com/sun/star/awt/FontUnderline.hpp>
#include <com/sun/star/lang/Locale.hpp>

namespace cuneiform::test {
namespace {

namespace awt = css::awt;

std::string languageOf(const Item& portion) {
    const auto locale = portion.get<css::lang::Locale>("CharLocale");
    return writer::fromOffice(locale.Language + "-" + locale.Country);
}

TEST(onlyTheAsianTextOfAChinesePageIsMarkedAsChinese) {
    const Loaded loaded(writeFile("chinese.hocr", bytesIn(roughChinesePage())));
    CHECK_EQUAL(loaded.body().outline(), chineseParagraphs);
    const Item portion = loaded.paragraph("河边").children().at(0);
    CHECK_EQUAL(portion.string("CharFontNameAsian"), "Noto Serif CJK SC");
    CHECK_EQUAL(portion.get<float>("CharHeightAsian"), 12);
    CHECK(portion.get<css::lang::Locale>("CharLocaleAsian").Language == "zh");
    CHECK_EQUAL(languageOf(portion), "en-US");
    CHECK_EQUAL(loaded.printedPages().size(), 1U);
}

void checkPlain(const Item& portion) {
    CHECK_EQUAL(portion.string("CharFontName"), "Times New Roman");
    CHECK_EQUAL(portion.number("CharFontFamily"), awt::FontFamily::ROMAN);
    CHECK_EQUAL(portion.get<float>("CharHeight"), 12);
    CHECK_EQUAL(portion.get<float>("CharWeight"), 100);
    CHECK_EQUAL(portion.number("CharColor"), -1);
    CHECK_EQUAL(portion.number("CharBackColor"), -1);
    CHECK(!portion.flag("CharHidden") && !portion.isDirect("CharHeight"));
    for (const char* unset : {"CharPosture", "CharUnderline", "CharStrikeout", "CharEscapement"}) {
        CHECK_EQUAL(portion.number(unset), 0);
    }
}

TEST(characters) {
    checkBeforeAndAfterSaving(dataFile("characters"), [](const Loaded& loaded) {
        const auto word = [&](const std::string& text) {
            const Item paragraph = loaded.paragraph("plain " + text);
            checkPlain(paragraph.children().front());
            checkPlain(paragraph.children().back());
            CHECK_EQUAL(paragraph.children().at(1).text(), text);
            return paragraph.children().at(1);
        };
        CHECK_EQUAL(word("bold").get<float>("CharWeight"), 150);
        CHECK_EQUAL(word("italic").number("CharPosture"), awt::FontSlant_ITALIC);
        CHECK_EQUAL(word("bolditalic").get<float>("CharWeight"), 150);
        CHECK_EQUAL(word("bolditalic").number("CharPosture"), awt::FontSlant_ITALIC);
        CHECK_EQUAL(word("underline").number("CharUnderline"), awt::FontUnderline::SINGLE);
        CHECK_EQUAL(word("double").number("CharUnderline"), awt::FontUnderline::DOUBLE);
        CHECK_EQUAL(word("strike").number("CharStrikeout"), awt::FontStrikeout::SINGLE);
        CHECK_EQUAL(word("super").number("CharEscapement"), 14000);
        CHECK_EQUAL(word("sub").number("CharEscapement"), -14000);
        CHECK_EQUAL(word("sub").number("CharEscapementHeight"), 58);
        CHECK(word("hidden").flag("CharHidden"));
        CHECK_EQUAL(word("red").number("CharColor"), 0xFF0000);
        CHECK_EQUAL(word("onyellow").number("CharBackColor"), 0xFFFF00);
        CHECK_EQUAL(word("arial").string("CharFontName"), "Arial");
        CHECK_EQUAL(word("arial").number("CharFontFamily"), awt::FontFamily::SWISS);
        CHECK_EQUAL(word("courier").string("CharFontName"), "Courier New");
        CHECK_EQUAL(word("courier").number("CharFontPitch"), awt::FontPitch::FIXED);
        CHECK_EQUAL(word("size10.5").get<float>("CharHeight"), 10.5);
        CHECK_EQUAL(word("size36").get<float>("CharHeight"), 36);
        CHECK_EQUAL(languageOf(loaded.paragraph("plain größe").child("größe")), "de-DE");
        CHECK_EQUAL(languageOf(loaded.paragraph("plain français").child("français")), "fr-FR");
        const Items last = loaded.body().children().back().children();
        CHECK_EQUAL(last.size(), 1);
        CHECK_EQUAL(last[0].text(),
                    "<b>&amp; {\\rtf1} =SUM(A1) http://example.org  two  spaces “quotes” — €5");
        CHECK_EQUAL(last[0].string("HyperLinkURL"), "");
    });
}

TEST(charsets) {
    checkBeforeAndAfterSaving(dataFile("charsets"), [](const Loaded& loaded) {
        CHECK_EQUAL(loaded.body().outline(),
                    {"Съешь ещё этих булок, № 5 and English", "Zażółć gęślą jaźń",
                     "Ąžuolų šešėlyje", "Işık ağacın gölgesi", "Καλημέρα κόσμε",
                     "Smørrebrød på æblet"});
        Strings languages;
        for (const Item& paragraph : loaded.body().children()) {
            for (const Item& portion : paragraph.children()) {
                languages.push_back(languageOf(portion));
            }
        }
        CHECK_EQUAL(languages, {"ru-RU", "en-US", "pl-PL", "lt-LT", "tr-TR", "el-GR", "da-DK"});
        CHECK_EQUAL(languageOf(loaded.style("ParagraphStyles", "Standard")), "ru-RU");
    });
}

TEST(tabsShiftsSoftHyphensAndRareBits) {
    EdFile file;
    file.open().line().text("a\tb").body.u8({4, 24}).u16({10});
    file.text("up").body.u8({5, 24});
    file.style(24, 32).text("locked").style(24, 1024).text("note").style(24, 0).text(" hy");
    file.style(24, 2).text("-").endLine().line().style(24, 0).text("phen").endLine();
    checkBeforeAndAfterSaving(file, [](const Loaded& loaded) {
        const Item paragraph = loaded.paragraph("a");
        CHECK_EQUAL(paragraph.text(), "a\tbuplockednote hy\u00ADphen");
        CHECK_EQUAL(paragraph.child("up").number("CharEscapement"), 20);
        CHECK_EQUAL(paragraph.child("up").number("CharEscapementHeight"), 100);
        CHECK_EQUAL(paragraph.child("locked").string("CharStyleName"), "OCR Protected");
        CHECK_EQUAL(paragraph.child("note").string("CharStyleName"), "OCR Footnote");
        CHECK(!paragraph.child(" hy").flag("CharHidden"));
    });
}

} // namespace
} // namespace cuneiform::test
