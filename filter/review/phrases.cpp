#include "review/phrases.hpp"

#include "review/settings.hpp"

#include <map>

namespace cuneiform::review {
namespace {

using namespace writer;

const std::map<std::string_view, std::string_view>& russian() {
    static const std::map<std::string_view, std::string_view> phrases{
        {"Settle doubtful word", "Проверка сомнительного слова"},
        {"%1 of %2", "%1 из %2"},
        {"No doubtful words", "Сомнительных слов нет"},
        {"No scan found. ~Choose…", "Скан не найден. Вы~брать…"},
        {"C~orrection:", "Ис~правление:"},
        {"Su~ggestions:", "Вариант~ы:"},
        {"Rep~lace", "~Заменить"},
        {"Acce~pt", "При~нять"},
        {"Replace All Sa~me", "Заменить все ~такие же"},
        {"Pre~vious", "Н~азад"},
        {"~Next", "Дал~ее"},
        {"Enter: replace or accept. Ctrl+Enter: all the same. Up, Down: suggestions. Page Up, Page "
         "Down: other words.",
         "Enter: заменить или принять. Ctrl+Enter: все такие же. Стрелки: варианты. Page Up, Page "
         "Down: другие слова."},
        {"OCR Review", "Проверка распознавания"},
        {"Choose the scan of %1", "Выберите скан для %1"},
        {"Scans", "Сканы"},
        {"The import was cancelled, and the rest of the text is missing.",
         "Импорт отменён, остальной текст отсутствует."},
        {"%1 of %2, read-only", "%1 из %2, только чтение"},
        {"Importing", "Импорт"},
        {"~Cancel", "~Отмена"},
        {"Choose the pages of the book", "Выберите страницы книги"},
        {"None of these files could be read.", "Ни один из этих файлов не удалось прочитать."},
        {"No scan can be shown: %1.", "Скан нельзя показать: %1."},
        {"This file is damaged.", "Файл повреждён."},
        {"The import gave warnings.", "При импорте возникли предупреждения."},
        {"Import Warnings", "Предупреждения импорта"},
        {"The import gave no warnings.", "При импорте предупреждений не было."},
        {"%1 is not beside this document.", "Файла %1 нет рядом с этим документом."},
        {"This file holds no positions of blocks.", "В этом файле нет положений блоков."},
        {"Remove all marks and review data from this document? This cannot be undone.",
         "Удалить из документа все пометки и данные проверки? Это действие нельзя отменить."},
        {"~Layout:", "~Макет:"},
        {"Editable: flowing, and true to the scan", "Редактируемый: как на скане"},
        {"Exact: every line in its place", "Точный: каждая строка на своём месте"},
        {"Stated: the file's own values", "Исходный: значения из файла"},
        {"Plain: one column", "Простой: одна колонка"},
        {"~Doubtful words:", "~Сомнительные слова:"},
        {"Marked, but invisible", "Помечены, но не видны"},
        {"Highlighted", "Выделены цветом"},
        {"Not marked", "Не помечены"},
        {"Confidence ~threshold (0 to 255):", "~Порог уверенности (0–255):"},
        {"~Scan:", "С~кан:"},
        {"Not shown", "Не показывать"},
        {"Behind the text", "Под текстом"},
        {"~Code page of old files:", "Ко~дировка старых файлов:"},
        {"Automatic", "Автоматически"},
        {"Join ~Before", "Слить сле~ва"},
        {"~Join After", "Слить сп~рава"},
        {"Review by ~Kind…", "По ви~дам ошибок…"},
        {"Remove “%1” in all %2 places?", "Удалить «%1» везде? Таких мест: %2."},
        {"Review by Kind", "Проверка по видам ошибок"},
        {"“%1” for “%2”", "«%1» вместо «%2»"},
        {"~Replace Ticked", "~Заменить отмеченные"},
        {"~Skip", "~Пропустить"},
        {"Close", "Закрыть"},
        {"The word at the cursor", "Слово под курсором"},
        {"No misreading comes more than once.", "Повторяющихся ошибок нет."},
        {"A spelling dictionary for %1 would help.", "Поможет словарь для языка %1."},
        {"Doubtful words: %1. Ctrl+Alt+R shows each beside its scan.",
         "Сомнительных слов: %1. Ctrl+Alt+R покажет каждое рядом со сканом."},
        {"~Pages:", "~Страницы:"},
        {"Each on its own sheet", "Каждая на своём листе"},
        {"Joined into one text", "Соединить в один текст"},
        {"Join the pages into one flowing text? With No, each stays on its own sheet.",
         "Соединить страницы в один сплошной текст? Если нет, каждая останется на своём листе."},
        {"OC~R Review", "Проверка ~распознавания"},
        {"~Review Doubtful Words", "~Проверить сомнительные слова"},
        {"~Highlight Doubtful Words", "~Выделять сомнительные слова"},
        {"Show ~Scan Behind Text", "Показывать ~скан под текстом"},
        {"Show ~Blocks", "Показывать ~блоки"},
        {"~Correct Layout…", "~Исправить макет…"},
        {"~Next Uncertain Page", "С~ледующая сомнительная страница"},
        {"Import ~Warnings…", "Пре~дупреждения импорта…"},
        {"Re~move Review Data…", "~Удалить данные проверки…"},
        {"Re~open in Layout", "~Открыть в другом макете"},
        {"~Editable", "~Редактируемый"},
        {"E~xact", "~Точный"},
        {"~Stated", "~Исходный"},
        {"~Plain", "~Простой"},
        {"Text", "Текст"},
        {"Heading", "Заголовок"},
        {"Table", "Таблица"},
        {"Picture", "Рисунок"},
        {"Caption", "Подпись"},
        {"Note", "Сноска"},
        {"Header", "Верх"},
        {"Footer", "Низ"},
        {"Noise", "Мусор"},
        {", floating", ", врезка"},
        {"Floating", "Врезка"},
        {"Draw", "Выделить"},
        {"Divide", "Разрезать"},
        {"Merge", "Объединить"},
        {"Delete", "Удалить"},
        {"Earlier", "Раньше"},
        {"Later", "Позже"},
        {"Undo", "Отменить"},
        {"Apply", "Применить"},
        {"To All Pages", "Ко всем страницам"},
        {"To Odd", "К нечётным"},
        {"To Even", "К чётным"},
        {"Save Regions", "Сохранить области"},
        {"Previous Page", "Предыдущая"},
        {"Next Page", "Следующая"},
        {"Next Uncertain Page", "Следующая сомнительная"},
        {"Apply regions", "Применение областей"},
        {"Regions of %1, page %2", "Области %1, страница %2"},
        {"Every page has been looked at.", "Все страницы просмотрены."},
        {"The regions were saved as %1.", "Области сохранены в файле %1."},
        {"%1 cannot be written.", "Не удаётся записать %1."},
        {"Not all of your edits can be kept. Apply the regions anyway?",
         "Не все правки удастся сохранить. Всё равно применить области?"},
        {"Select the one region that the pages are to get.",
         "Выделите одну область, которую нужно добавить на страницы."},
        {"Apply the changes to this page first?", "Сначала применить изменения к этой странице?"},
        {"This page has no sheet of its own, so it cannot be rebuilt in place.",
         "У этой страницы нет своего листа, поэтому перестроить её на месте нельзя."},
        {"Page %1 cannot be found, since page breaks have been added or removed.",
         "Страница %1 не найдена: добавлены или удалены разрывы страниц."},
        {"This page was not laid out from the places of its words, so it has no regions.",
         "Эта страница построена не по положению слов, поэтому областей у неё нет."},
        {"The text “%1” has no place.", "Для текста «%1» нет места."},
        {"The text “%1” will leave its cell, frame or note.",
         "Текст «%1» окажется вне своей ячейки, врезки или сноски."},
        {"The source files have changed, so no edit can be kept.",
         "Исходные файлы изменились, поэтому правки сохранить нельзя."},
        {"An earlier version made this document, so only replaced words can be kept.",
         "Документ создан прежней версией, поэтому сохранятся только замены слов."},
        {"The object “%1” will be removed.", "Объект «%1» будет удалён."},
        {"The paragraph style “%1” will be replaced.", "Стиль абзаца «%1» будет заменён."},
        {"Tracked changes will be accepted.", "Записанные изменения будут приняты."},
        {"A comment, field or index mark will be removed.",
         "Примечание, поле или элемент указателя будет удалён."},
        {"The link to %1 will be removed.", "Ссылка на %1 будет удалена."},
        {"The page's header or footer will be read anew.",
         "Колонтитул страницы будет прочитан заново."},
        {"The deleted word “%1” will come back.", "Удалённое слово «%1» вернётся."},
    };
    return phrases;
}

} // namespace

Phrases::Phrases(const Reference<uno::XComponentContext>& context)
    : russian_(propertyOf(openSettings(context, "/org.openoffice.Setup/L10N"), "ooLocale")
                   .get<OUString>()
                   .startsWith("ru")) {}

OUString Phrases::operator()(std::string_view english, std::string_view first,
                             std::string_view second) const {
    const auto translated = russian().find(english);
    return toOffice(russian_ && translated != russian().end() ? translated->second : english)
        .replaceFirst("%2", toOffice(second))
        .replaceFirst("%1", toOffice(first));
}

} // namespace cuneiform::review
