//! A workbench that a test talks to over HTTP.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Stdio};

use serde_json::{Value, json};

use crate::support::*;

pub struct Server {
    pub process: Child,
    pub host: String,
    pub token: String,
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().and_then(|()| self.process.wait()).unwrap();
    }
}

impl Server {
    /// Serves the scratch folder's `work`.
    pub fn start(scratch: &Scratch) -> Self {
        let mut process = command(&["app", &scratch.path("work"), "--port", "0", "--no-open"], &[])
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let address = BufReader::new(process.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let (host, token) = address.strip_prefix("http://").unwrap().split_once("/?token=").unwrap();
        Self { process, host: host.into(), token: token.into() }
    }

    /// The status, and the whole response.
    pub fn send(&self, line: &str, headers: &[&str], body: &[u8]) -> (u16, String) {
        let host = format!("Host: {}", self.host);
        let headers =
            [headers, &[host.as_str()][..usize::from(!headers.concat().contains("Host:"))]].concat().join("\r\n");
        let (mut stream, mut response) = (std::net::TcpStream::connect(&self.host).unwrap(), Vec::new());
        write!(stream, "{line} HTTP/1.1\r\n{headers}\r\nConnection: close\r\nContent-Length: {}\r\n\r\n", body.len())
            .unwrap();
        stream.write_all(body).and_then(|()| stream.read_to_end(&mut response)).unwrap();
        let response = String::from_utf8_lossy(&response).into_owned();
        (response[9..12].parse().unwrap(), response)
    }

    /// Sends a call, and does not wait for its answer.
    pub fn begin(&self, name: &str, asked: Value) -> std::net::TcpStream {
        let (mut stream, body) = (std::net::TcpStream::connect(&self.host).unwrap(), asked.to_string());
        let head = format!("POST /api/{name}?token={} HTTP/1.1\r\nHost: {}", self.token, self.host);
        write!(stream, "{head}\r\nContent-Length: {}\r\n\r\n{body}", body.len()).unwrap();
        stream
    }

    pub fn post(&self, name: &str, query: &str, body: &[u8]) -> Value {
        let (_, response) = self.send(&format!("POST /api/{name}?token={}&{query}", self.token), &[], body);
        serde_json::from_str(response.split_once("\r\n\r\n").unwrap().1).unwrap()
    }

    pub fn call(&self, name: &str, asked: Value) -> Value {
        self.post(name, "", asked.to_string().as_bytes())
    }

    pub fn edit(&self, key: &str, typed: &str) -> Value {
        self.change("yard.yaml", json!({"key": key, "typed": typed}))
    }

    /// As a user would type it into the form.
    pub fn enter(&self, file: &str, key: &str, text: &str) -> Value {
        self.change(file, json!({"key": key, "value": {"entered": text}}))
    }

    pub fn change(&self, file: &str, mut edit: Value) -> Value {
        (edit["file"], edit["version"]) = (file.into(), self.call("version", json!({"file": file}))["version"].take());
        self.call("edit", edit)
    }

    /// A run's state once it has ended, or its refusal.
    pub fn run(&self, order: Value) -> Value {
        self.ended(self.call("run", order))
    }

    pub fn ended(&self, mut state: Value) -> Value {
        while state["state"] == "going" {
            std::thread::sleep(std::time::Duration::from_millis(20));
            state = self.call("state", json!({"run": state["run"]}));
        }
        state
    }
}
