//! Who may use the workbench: the browser that was given its address, and no other page in that browser.

use oxhttp::model::{Body, Method, Request};

use crate::input::digest_of_bytes;

pub struct Guard {
    port: u16,
    token: String,
}

pub fn query(request: &Request<Body>, name: &str) -> Option<String> {
    let mut pairs = form_urlencoded::parse(request.uri().query()?.as_bytes());
    pairs.find(|own| own.0 == name).map(|own| own.1.into_owned())
}

fn is_loopback(host: &str) -> bool {
    let is_port =
        |rest: &str| rest.is_empty() || rest.strip_prefix(':').is_some_and(|port| port.parse::<u16>().is_ok());
    ["127.0.0.1", "localhost", "[::1]"].iter().any(|name| host.strip_prefix(name).is_some_and(is_port))
}

impl Guard {
    pub fn new(port: u16) -> std::io::Result<Self> {
        let mut secret = [0; 32];
        getrandom::fill(&mut secret).map_err(|cause| std::io::Error::other(cause.to_string()))?;
        Ok(Self { port, token: digest_of_bytes(&secret)[..32].to_owned() })
    }

    pub fn address(&self) -> String {
        format!("http://127.0.0.1:{}/?token={}", self.port, self.token)
    }

    /// Cookies do not tell ports apart, so the name does.
    fn cookie_start(&self) -> String {
        format!("humpyard-{}=", self.port)
    }

    pub fn cookie(&self) -> String {
        format!("{}{}; Path=/; HttpOnly; SameSite=Strict", self.cookie_start(), self.token)
    }

    pub fn admits(&self, request: &Request<Body>) -> bool {
        let all =
            |name: &str| request.headers().get_all(name).into_iter().map(|value| value.to_str().unwrap_or_default());
        // Digests are compared, so that the time taken says nothing about the token.
        let is_token = |given: &str| digest_of_bytes(given.as_bytes()) == digest_of_bytes(self.token.as_bytes());
        let mut cookies = all("cookie")
            .flat_map(|line| line.split(';'))
            .filter_map(|own| own.trim().strip_prefix(&self.cookie_start()));
        let has_token = query(request, "token").map_or_else(|| cookies.any(is_token), |given| is_token(&given));
        // A tunnel may bring it to another port. A page that another program serves there still has another origin than this.
        let Some(host) = request.uri().authority().filter(|host| is_loopback(host.as_str())) else { return false };
        let is_from_here = all("origin").all(|origin| origin.strip_prefix("http://") == Some(host.as_str()));
        let is_to_here = all("host").all(|named| named == host.as_str());
        has_token && is_to_here && (is_from_here || request.method() == Method::GET)
    }
}
