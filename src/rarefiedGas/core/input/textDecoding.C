// SPDX-License-Identifier: GPL-3.0-or-later

#include "textDecoding.H"

#include "OSspecific.H"
#include "error.H"

#include <algorithm>
#include <fstream>
#include <iconv.h>
#include <sstream>
#include <string_view>

namespace Foam
{
namespace
{

constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

//- Files that are larger come from a program, and are searched no further than
//  for a byte-order mark
constexpr off_t largestTyped = 4 << 20;

//- No-break, narrow no-break, thin and zero-width
constexpr std::string_view spaces[] = {
    "\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x89", "\xE2\x80\x8B", byteOrderMark};

constexpr std::pair<std::string_view, const char*> lookalikes[] = {
    {"\xE2\x88\x92", "minus sign. Type -"},
    {"\xE2\x80\x93", "dash. Type -"},
    {"\xE2\x80\x9C", "quotation mark. Type \""},
    {"\xE2\x80\x9D", "quotation mark. Type \""}};

bool startsWith(const std::string_view text, const std::string_view start)
{
    return text.substr(0, start.size()) == start;
}

//- Null unless it is UTF-16. OpenFOAM's files start with an ASCII character.
const char* wideEncoding(const std::string_view bytes)
{
    if (startsWith(bytes, "\xFF\xFE") || startsWith(bytes, "\xFE\xFF"))
    {
        return "UTF-16";
    }
    if (bytes.size() < 2 || (bytes[0] == 0) == (bytes[1] == 0))
    {
        return nullptr;
    }
    return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
}

std::string
toUtf8(std::string bytes, const char* encoding, const fileName& path)
{
    std::string text(2 * bytes.size(), '\0');
    char* in = bytes.data();
    char* out = text.data();
    std::size_t nIn = bytes.size();
    std::size_t nOut = text.size();
    iconv_t converter = iconv_open("UTF-8", encoding);
    iconv(converter, &in, &nIn, &out, &nOut);
    iconv_close(converter);
    if (nIn > 0)
    {
        FatalErrorInFunction << "The file " << path << " is in UTF-16, but "
                             << "broken. Save it again, as UTF-8."
                             << exit(FatalError);
    }
    text.resize(text.size() - nOut);
    return text;
}

//- The length of the comment that the text starts with, or 0
std::size_t commentLength(const std::string_view text)
{
    const std::string_view end = startsWith(text, "//")   ? "\n"
                                 : startsWith(text, "/*") ? "*/"
                                                          : "";
    return end.empty() ? 0 : std::min(text.find(end, 2), text.size());
}

//- Latin-1 has a no-break space too, in a byte that UTF-8 never starts with
std::size_t spaceLength(const std::string_view text, const bool afterAscii)
{
    for (const std::string_view space : spaces)
    {
        if (startsWith(text, space))
        {
            return space.size();
        }
    }
    return afterAscii && text[0] == '\xA0' ? 1 : 0;
}

std::string plainText(std::string_view text, const fileName& path)
{
    std::string plain;
    bool inString = false;
    while (!text.empty())
    {
        if (const std::size_t length =
                spaceLength(text, plain.empty() || isascii(plain.back())))
        {
            plain += ' ';
            text.remove_prefix(length);
            continue;
        }
        for (const auto& [character, what] : lookalikes)
        {
            if (!inString && startsWith(text, character))
            {
                FatalErrorInFunction
                    << "Line "
                    << 1 + std::count(plain.begin(), plain.end(), '\n')
                    << " of " << path << " has a typographic " << what
                    << " in its place." << exit(FatalError);
            }
        }
        inString = inString != (text[0] == '"');
        const std::size_t length =
            inString ? 1 + (text[0] == '\\' && text.size() > 1)
                     : std::max<std::size_t>(commentLength(text), 1);
        plain += text.substr(0, length);
        text.remove_prefix(length);
    }
    return plain;
}

bool isBinary(const std::string& text)
{
    const std::size_t format = text.find("format", text.find("FoamFile"));
    return text.find('\0') != std::string::npos
           || text.find("binary", format) < text.find(';', format);
}

} // namespace

std::string decodeText(const std::string& bytes, const fileName& path)
{
    const char* wide = wideEncoding(bytes);
    std::string text = wide ? toUtf8(bytes, wide, path) : bytes;
    text.erase(0, startsWith(text, byteOrderMark) ? byteOrderMark.size() : 0);
    const bool isAscii = std::all_of(
        text.begin(), text.end(), [](const char c) { return isascii(c); });
    return isAscii || isBinary(text) ? text : plainText(text, path);
}

std::optional<std::string> decodedFile(const fileName& path)
{
    std::ifstream file(path, std::ios::binary);
    std::string start(3, '\0');
    if (path.ext() == "gz" || !file.read(start.data(), 3)
        || (fileSize(path) > largestTyped && start != byteOrderMark
            && !wideEncoding(start)))
    {
        return std::nullopt;
    }
    std::ostringstream rest;
    rest << file.rdbuf();
    const std::string bytes = start + rest.str();
    std::string text = decodeText(bytes, path);
    return text == bytes ? std::nullopt : std::optional(std::move(text));
}

} // namespace Foam
