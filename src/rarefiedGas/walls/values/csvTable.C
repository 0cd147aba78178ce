// SPDX-License-Identifier: GPL-3.0-or-later

#include "csvTable.H"
#include "OSspecific.H"
#include "StringStream.H"
#include "dictionaryChecks.H"
#include "fileOperation.H"
#include "labelField.H"
#include "stringOps.H"
#include "textDecoding.H"
#include "valueEntries.H"

#include <iterator>
#include <regex>

namespace Foam
{
namespace
{

class csvReader
{
    using cellList = std::vector<std::string>;

    const dictionary& settings_;
    const fileName path_;
    const label nHeaderLines_;
    const char separator_;
    const bool merges_;

    //- That of the argument, then those of the value's components
    labelField columns_;

    label line_ = 0;

    static fileName pathIn(const dictionary& settings)
    {
        fileName path = settings.get<fileName>("file");
        path.expand();
        return path.isAbsolute() ? path : getEnv("FOAM_CASE") / path;
    }

    static char separatorIn(const dictionary& settings)
    {
        const auto text = settings.getOrDefault<string>("separator", ",");
        return text == "\\t" ? '\t' : text[0];
    }

    void refuse(const std::string& fault) const
    {
        FatalIOErrorInFunction(settings_)
            << "Line " << line_ << " of " << path_ << ' ' << fault.c_str()
            << exit(FatalIOError);
    }

    std::string text() const
    {
        const autoPtr<ISstream> file(fileHandler().NewIFstream(path_));
        if (!file->good())
        {
            FatalIOErrorInFunction(settings_)
                << "Cannot read the table " << path_ << '.' << nl
                << "Give 'file' from the case's folder, as in "
                << "\"constant/wall.csv\"." << exit(FatalIOError);
        }
        std::istream& bytes = const_cast<ISstream&>(file()).stdStream();
        return decodeText({std::istreambuf_iterator<char>(bytes), {}}, path_);
    }

    //- Without quotes, spaces around them, and the empty ones at the end
    cellList cellsOf(const std::string& row) const
    {
        cellList cells(1);
        bool isQuoted = false;
        for (const char letter : row)
        {
            isQuoted = isQuoted != (letter == '"');
            if (letter != separator_ || isQuoted)
            {
                cells.back().append(letter != '"', letter);
            }
            else if (!merges_ || !cells.back().empty())
            {
                cells.emplace_back();
            }
        }
        for (std::string& cell : cells)
        {
            stringOps::inplaceTrim(cell);
        }
        while (!cells.empty() && cells.back().empty())
        {
            cells.pop_back();
        }
        return cells;
    }

    static bool parse(std::string cell, scalar& value)
    {
        std::replace(cell.begin(), cell.end(), ',', '.');

        // OpenFOAM's reader would raise a floating-point trap on NaN
        return cell.find_first_not_of("+-.0123456789eE") == std::string::npos
               && readScalar(cell, value);
    }

    bool holdsNumbers(const cellList& cells) const
    {
        scalar value = 0;
        return std::all_of(
            columns_.begin(), columns_.end(),
            [&](const std::size_t i)
            { return i < cells.size() && parse(cells[i], value); });
    }

    scalar numberIn(const cellList& cells, const label column) const
    {
        static const std::regex grouped("[-+]?[1-9][0-9]{0,2},[0-9]{3}");

        const std::string place = "column " + std::to_string(column);
        if (column >= label(cells.size()) || cells[column].empty())
        {
            refuse(
                "has nothing in " + place + ", counted from 0, with the "
                + "separator '" + separator_
                + "'.\nFill that in or remove the row, or correct separator, "
                  "nHeaderLine, refColumn or componentColumns.");
        }
        const std::string has = "has '" + cells[column] + "' in " + place;
        if (const std::size_t at = cells[column].find_first_of(";\t");
            at != std::string::npos)
        {
            refuse(
                has + ", so the file has another separator.\nGive 'separator \""
                + (cells[column][at] == ';' ? ";" : "\\t") + "\";'.");
        }
        if (std::regex_match(cells[column], grouped))
        {
            refuse(
                has
                + ", whose comma may mark decimals or thousands.\nWrite it "
                  "with a decimal point, and without grouping.");
        }
        scalar value = 0;
        if (!parse(cells[column], value))
        {
            refuse(
                has
                + ", which is no number.\nWrite plain numbers, without units "
                  "or grouping. If this line is a title, raise nHeaderLine; "
                  "also check the separator.");
        }
        return value;
    }

    //- As decimal commas leave them, between commas
    void
    refuseSplitNumbers(const cellList& cells, const std::size_t width) const
    {
        scalar value = 0;
        if (separator_ == ',' && label(width) > max(columns_)
            && cells.size() > width && parse(cells.back(), value))
        {
            refuse("has more numbers than the header has names.\nWrite decimal "
                   "points, or use another separator.");
        }
    }

public:
    explicit csvReader(const dictionary& settings)
        : settings_(settings), path_(pathIn(settings)),
          nHeaderLines_(readCount(settings, "nHeaderLine", 0, 0, labelMax)),
          separator_(separatorIn(settings)),
          merges_(settings.getOrDefault<bool>("mergeSeparators", false)),
          columns_(1, readCount(settings, "refColumn", 0, 0, labelMax))
    {
        columns_.append(settings.get<labelList>("componentColumns"));
        if (columns_.size() < 2 || min(columns_) < 0)
        {
            FatalIOErrorInFunction(settings)
                << "Entry 'componentColumns' needs a column for each component,"
                << " counted from 0." << exit(FatalIOError);
        }
    }

    //- In the syntax of the type table
    std::string rows()
    {
        static const std::regex lineEnd("\r\n?|\n");

        const std::string all = text();
        OStringStream table;
        table.precision(17);
        cellList header;
        scalar last = -VGREAT;
        for (std::sregex_token_iterator row(
                 all.begin(), all.end(), lineEnd, -1);
             row != std::sregex_token_iterator(); ++row)
        {
            const cellList cells = cellsOf(*row);
            if (++line_ <= nHeaderLines_)
            {
                header = cells;
                if (holdsNumbers(cells))
                {
                    WarningInFunction
                        << "Line " << line_ << " of " << path_ << " holds "
                        << "numbers, but nHeaderLine skips it." << nl << endl;
                }
                continue;
            }
            if (cells.empty() || cells[0][0] == '#')
            {
                continue;
            }
            refuseSplitNumbers(cells, header.size());
            const scalar argument = numberIn(cells, columns_[0]);
            if (argument <= std::exchange(last, argument))
            {
                refuse("does not come after the row before it.\nSort the rows "
                       "by refColumn, and give each time once.");
            }
            const bool isList = columns_.size() > 2;
            table << '(' << argument << (isList ? " (" : "");
            for (label i = 1; i < columns_.size(); ++i)
            {
                table << ' ' << numberIn(cells, columns_[i]);
            }
            table << (isList ? "))" : ")") << nl;
        }
        if (last == -VGREAT)
        {
            refuse("ends the file before any row of numbers.\nLower "
                   "nHeaderLine, or fill the table.");
        }
        if (label(header.size()) > max(columns_))
        {
            Info << "The table " << path_.name() << " gives '"
                 << header[columns_[1]].c_str() << "' against '"
                 << header[columns_[0]].c_str() << "'" << endl;
        }
        return table.str();
    }
};

} // namespace
} // namespace Foam

void Foam::inlineCsvTables(dictionary& entries)
{
    for (const word& key : entries.toc())
    {
        if (key == "type" || formOf(entries, key) != "csvFile")
        {
            continue;
        }
        dictionary settings(settingsOf(entries, key).name());
        settings.merge(settingsOf(entries, key));
        IStringStream text(
            key + " table (" + csvReader(settings).rows() + ");");

        // A table has its settings beside it
        settings.remove("type");
        entries.merge(settings);
        entries.remove(word(key + "Coeffs"));
        const dictionary table(text);
        entries.set(table.lookupEntry(key, keyType::LITERAL));
    }
    for (entry& item : entries)
    {
        if (item.isDict())
        {
            inlineCsvTables(item.dict());
        }
    }
}
