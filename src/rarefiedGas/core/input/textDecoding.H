// SPDX-License-Identifier: GPL-3.0-or-later
// Turns text as editors and web pages save it into what OpenFOAM can parse

#ifndef textDecoding_H
#define textDecoding_H

#include "fileName.H"

#include <optional>

namespace Foam
{

//- The text in UTF-8, without a byte-order mark and with plain spaces for the
//  typographic ones. Stops on a typographic minus or quote outside comments and
//  strings, and on broken UTF-16; "path" is for that message.
std::string decodeText(const std::string& bytes, const fileName& path);

//- The decoded text of a file, unless it needs no decoding
std::optional<std::string> decodedFile(const fileName& path);

} // namespace Foam

#endif
