//! Reads text files as people save them.

use std::path::Path;
use std::time::SystemTime;

/// What tells that a file has changed, without reading it. `None` for a missing file.
pub type Stamp = Option<(SystemTime, u64)>;

pub fn stamp(path: &Path) -> Stamp {
    let metadata = path.metadata().ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}

/// The text of a file, with `\n` for every line ending.
pub fn read(path: &Path) -> Result<String, String> {
    let text = std::fs::read(path).map_err(|error| error.to_string()).and_then(|it| decode(&it));
    text.map_err(|cause| format!("cannot read {}: {cause}", path.display()))
}

fn decode(bytes: &[u8]) -> Result<String, String> {
    // PowerShell's `>` writes UTF-16. Without a mark, the zero half of an ASCII character tells it.
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, ..] => Err("it is UTF-32; save it as UTF-8".to_owned()),
        [0xFF, 0xFE, ..] | [_, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, ..] => utf16(bytes, u16::from_be_bytes),
        _ => std::str::from_utf8(bytes).map(str::to_owned).map_err(|error| {
            let lines = bytes[..error.valid_up_to()].split(|byte| *byte == b'\n').count();
            format!("line {lines} is neither UTF-8 nor UTF-16; save the file as UTF-8")
        }),
    }?;
    Ok(text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n"))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (pairs, rest) = bytes.as_chunks();
    let text = String::from_utf16(&pairs.iter().copied().map(unit).collect::<Vec<_>>());
    text.ok().filter(|_| rest.is_empty()).ok_or_else(|| "its UTF-16 is damaged".to_owned())
}
