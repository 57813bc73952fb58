#pragma once

#include "record/record.hpp"
#include "writer/target.hpp"

namespace cuneiform::review {

using writer::Object;
using writer::OUString;
using writer::Reference;
using writer::Target;

/// Review data lives in attributes of a hidden paragraph style that no text has. So editing cannot
/// touch it, ODT keeps it even on a machine without the extension, and other formats drop it.
bool hasRecords(const Target& target);
std::size_t countRecords(const Target& target);
std::vector<record::PageRecord> loadRecords(const Target& target);
/// @param number counted from 1
std::optional<record::PageRecord> loadRecord(const Target& target, int number);
/// It needs no office, so any thread may call it.
std::vector<OUString> encodeRecords(const std::vector<record::PageRecord>& records);

/// @return how many there were before
std::size_t appendRecords(const Target& target, const std::vector<OUString>& encoded);
/// @param number of a page that is there, from 1
void replaceRecord(const Target& target, std::size_t number, const record::PageRecord& record);

void replaceRecords(const Target& target,
                    const std::map<std::size_t, record::PageRecord>& byNumber);
void removeRecords(const Target& target);

/// Warnings are a custom property of the document, where the user can read them.
void storeWarnings(const Target& target, const std::vector<std::string>& warnings);
/// As part of the open step of undo.
void changeWarnings(const Target& target, const std::vector<std::string>& warnings);
/// One on each line.
OUString warningsTextOf(const Target& target);
std::vector<OUString> loadWarnings(const Target& target);
void removeWarnings(const Target& target);

} // namespace cuneiform::review
