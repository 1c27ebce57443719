FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/TopicBot --output artifacts/app

# Not an Alpine or chiselled image: OR-Tools needs glibc, and comparing names needs ICU.
FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /source/artifacts/app /app
RUN install -d -m 700 -o "$APP_UID" /data
ENV PATH=/app:$PATH
ENV Storage__Path=/data/topicbot.db
ENV Health__Port=8080
USER $APP_UID
WORKDIR /data
VOLUME /data
HEALTHCHECK --interval=30s --timeout=10s --start-period=30s CMD ["topicbot", "health"]
ENTRYPOINT ["topicbot"]
