import static io.praxee.Api.VersionBy.*;
