//! Text files that are not XML, such as JSON Lines.

use std::io::{self, BufRead, Read};

use super::decoder::{Decoder, DecoderBuffers};
use super::encoding::{Charset, sniff};
use crate::error::Fault;

/// Reads Unicode text as UTF-8 without a byte-order mark.
///
/// UTF-16 and UTF-32 are recognised by their mark or by an ASCII first character. Undecodable
/// bytes are an [`io::ErrorKind::InvalidData`] error, raised after the text before them. Text is
/// passed on as it arrives, so the input may be an interactive pipe.
pub fn utf8_reader(input: impl Read) -> impl BufRead {
    let decoder = Decoder::new(input, DecoderBuffers::default());
    Utf8Reader { decoder, sniffed: false, text: Vec::new(), consumed: 0, fault: None }
}

struct Utf8Reader<R> {
    decoder: Decoder<R>,
    sniffed: bool,
    text: Vec<u8>,
    consumed: usize,
    fault: Option<Fault>,
}

impl<R: Read> BufRead for Utf8Reader<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if !self.sniffed {
            let head = self.decoder.peek(4).map_err(Fault::into_io)?;
            let (charset, mark) = sniff(head).unwrap_or((Charset::Utf8, 0));
            self.decoder.set_charset(charset, mark);
            self.sniffed = true;
        }
        while self.consumed == self.text.len() {
            if let Some(fault) = self.fault.take() {
                return Err(fault.into_io());
            }
            if self.decoder.is_finished() {
                break;
            }
            let (piece, fault) = self.decoder.next_piece();
            piece.as_bytes().clone_into(&mut self.text);
            (self.consumed, self.fault) = (0, fault);
        }
        Ok(&self.text[self.consumed..])
    }

    fn consume(&mut self, amount: usize) {
        self.consumed = (self.consumed + amount).min(self.text.len());
    }
}

impl<R: Read> Read for Utf8Reader<R> {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        let read = self.fill_buf()?.read(buf)?;
        self.consume(read);
        Ok(read)
    }
}
